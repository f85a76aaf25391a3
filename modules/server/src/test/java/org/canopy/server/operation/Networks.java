package org.canopy.server.operation;

final class Networks {

    private Networks() {}

    /** A DBC file with eight signals in each message. */
    static String withMessages(int messages) {
        StringBuilder file = new StringBuilder("VERSION \"\"\nBU_: Pump\n");
        for (int message = 0; message < messages; message++) {
            file.append("BO_ %d M%d: 8 Pump\n".formatted(message, message));
            for (int signal = 0; signal < 8; signal++) {
                file.append(" SG_ S%d : %d|8@1+ (1,0) [0|255] \"\" Pump\n".formatted(signal, signal * 8));
            }
        }
        return file.toString();
    }
}
