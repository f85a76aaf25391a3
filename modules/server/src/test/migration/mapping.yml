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

  - into: messages
    from: Message
    id: ID
    fields:
      name: Name
      canId: Identifier
      length: {text: 8}
  - into: signals
    from: Signal
    id: ID
    fields:
      messageId: {column: MessageID, refersTo: Message}
      name: Name
      signalTypeId: {column: TypeID, refersTo: SignalType}
      startBit: {position: Position}
      byteOrder: {column: Format, values: {0: intel, 1: motorola}}

  - into: parameters
    from: Parameter
    id: ID
    fields:
      number: Number
  - into: function-codes
    from: Function
    id: ID
    fields:
      number: Number
      input: IsInput
      output: IsOutput
      parameterIds: {columns: Parameter1..Parameter3, refersTo: Parameter, none: 0}
      readSignalIds: {link: Reads, by: FunctionID, column: SignalID, refersTo: Signal}
      writtenSignalIds: {link: Writes, by: FunctionID, column: SignalID, refersTo: Signal}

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
