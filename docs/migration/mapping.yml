buses:
  Pumper: Pumper 2008
tables:
  - into: connectors
    from: Connector
    id: ID
    fields:
      code: Code
      description.en: TextEN
      description.de: TextDE
  - into: connector-functions
    from: PinKind
    id: ID
    fields:
      code: Code
      analogIn: AnalogIn
      digitalOut: DigitalOut

  # Each old signal type has a metric and an inch set of columns. They become two measurements.
  - into: measurements
    from: SignalType
    as: Metric
    id: ID
    fields:
      name: {text: "{Name} in {UnitMetric}"}
      unitSystem: {text: metric}
      unit: UnitMetric
      factor: FactorMetric
  - into: measurements
    from: SignalType
    as: Inch
    id: ID
    skipIfEmpty: UnitInch
    fields:
      name: {text: "{Name} in {UnitInch}"}
      unitSystem: {text: imperial}
      unit: UnitInch
      factor: FactorInch
  - into: signal-types
    from: SignalType
    id: ID
    fields:
      name: Name
      length: Bits
      metricMeasurementId: {column: ID, refersTo: Metric}
      imperialMeasurementId: {column: ID, refersTo: Inch}

  # There is no table of messages. Their ids, and the bits of their signals, stand in the two link tables.
  - into: messages
    from: Reads
    also: Writes
    as: Message
    distinct: true
    id: Identifier
    fields:
      canId: Identifier
      name: {text: "Message_{Identifier}"}
      length: {text: 8}
  - into: signals
    from: Reads
    also: Writes
    as: PlacedSignal
    distinct: true
    id: "{SignalID} in {Identifier}"
    join: {table: Signal, by: SignalID, id: ID}
    fields:
      messageId: {column: Identifier, refersTo: Message}
      name: Signal.Name
      signalTypeId: {column: Signal.TypeID, refersTo: SignalType}
      byteOrder: {column: Signal.Format, values: {0: intel, 1: motorola}}
      startBit: FirstBit
      length: {column: FirstBit, last: LastBit}

  # Parameters are the functions with numbers above 9000.
  - into: parameters
    from: Function
    as: Parameter
    where: {Number: "> 9000"}
    id: ID
    fields:
      number: Number
      description.en: TextEN
      minimum: Minimum
      maximum: Maximum
      defaultValue: Standard
  - into: function-codes
    from: Function
    where: {Number: "<= 9000"}
    id: ID
    fields:
      number: Number
      description.en: TextEN
      input: IsInput
      output: IsOutput
      parameterIds: {columns: Parameter1..Parameter3, refersTo: Parameter, none: 0}
      readSignalIds: {link: Reads, by: FunctionID, text: "{SignalID} in {Identifier}", refersTo: PlacedSignal}
      writtenSignalIds: {link: Writes, by: FunctionID, text: "{SignalID} in {Identifier}", refersTo: PlacedSignal}

  - into: hardware-modules
    from: Module
    id: ID
    fields:
      partNumber: PartNumber
  - into: hardware-pins
    from: Pin
    fields:
      hardwareModuleId: {column: ModuleID, refersTo: Module}
      connectorId: {column: ConnectorID, refersTo: Connector}
      hardwarePin: Pin
      softwarePin: Name

  - into: software-modules
    from: Software
    id: ID
    fields:
      partNumber: PartNumber
      softwareVersion: Version
      releasedOn: Released
      hardwareModuleId: {column: ModuleID, refersTo: Module}
      functionCodeIds: {link: Approval, by: SoftwareID, column: FunctionID, refersTo: Function}
  - into: software-pins
    from: SoftwarePin
    fields:
      softwareModuleId: {column: SoftwareID, refersTo: Software}
      connectorId: {column: ConnectorID, refersTo: Connector}
      hardwarePin: Pin
      softwarePin: Name
      connectorFunctionId: {column: KindID, refersTo: PinKind}
      defaultCodeId: {column: FunctionID, refersTo: Function, none: 0}
  - into: error-codes
    from: Error
    fields:
      softwareModuleId: {column: SoftwareID, refersTo: Software}
      number: Number
      description.en: TextEN
      description.de: TextDE
      remedy.en: RemedyEN
