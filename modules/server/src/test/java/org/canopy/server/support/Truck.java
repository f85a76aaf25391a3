package org.canopy.server.support;

/** The files of three buses. Gateway forwards from the chassis to the body, and PumpUnit from there to the pump. */
public final class Truck {
    public static final String CHASSIS = """
        VERSION ""
        BU_: Engine Gateway Cluster
        BO_ 256 EngineData: 8 Engine
         SG_ EngineSpeed : 0|16@1+ (0.125,0) [0|8000] "rpm" Gateway,Cluster
         SG_ Gear : 16|4@1+ (1,0) [0|15] "" Gateway
        BO_ 257 Brakes: 2 Engine
         SG_ Parked : 0|1@1+ (1,0) [0|1] "" Cluster
         SG_ Wear : 8|8@1+ (0.5,0) [0|100] "%" Cluster
        BA_DEF_ "Baudrate" INT 0 1000000;
        BA_DEF_ BO_ "GenMsgCycleTime" INT 0 65535;
        BA_ "Baudrate" 500000;
        BA_ "GenMsgCycleTime" BO_ 256 20;
        VAL_ 256 Gear 0 "Neutral" 1 "First" ;
        """;

    public static final String BODY = """
        VERSION ""
        BU_: Gateway PumpUnit Display Ladder
        BO_ 300 Drive: 8 Gateway
         SG_ EngineSpeed : 0|16@1+ (0.125,0) [0|8000] "rpm" PumpUnit,Display
         SG_ Gear : 16|4@1+ (1,0) [0|15] "" Display
        BO_ 310 LadderState: 2 Ladder
         SG_ Angle : 0|8@1+ (1,0) [0|90] "deg" Display
        BA_DEF_ "Baudrate" INT 0 1000000;
        BA_DEF_ BO_ "GenMsgCycleTime" INT 0 65535;
        BA_ "Baudrate" 250000;
        BA_ "GenMsgCycleTime" BO_ 300 20;
        BA_ "GenMsgCycleTime" BO_ 310 10;
        VAL_ 300 Gear 1 "First" 0 "Neutral" ;
        """;

    public static final String PUMP = """
        VERSION ""
        BU_: PumpUnit Governor
        BO_ 400 PumpDrive: 2 PumpUnit
         SG_ EngineSpeed : 0|16@1+ (0.125,0) [0|8000] "rpm" Governor
        BA_DEF_ "Baudrate" INT 0 1000000;
        BA_DEF_ BO_ "GenMsgCycleTime" INT 0 65535;
        BA_ "Baudrate" 250000;
        BA_ "GenMsgCycleTime" BO_ 400 10;
        """;

    private Truck() {}
}
