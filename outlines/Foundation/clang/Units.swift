@objc(NSUnitConverter) class UnitConverter: NSObject {
  func baseUnitValue(fromValue value: Double) -> Double
  func value(fromBaseUnitValue baseUnitValue: Double) -> Double
}

@objc(NSUnitConverterLinear) class UnitConverterLinear: UnitConverter, NSSecureCoding {
  var coefficient: Double { get }
  var constant: Double { get }
  convenience init(coefficient: Double)
  init(coefficient: Double, constant: Double)
}

@objc(NSUnit) class Unit: NSObject, NSCopying, NSSecureCoding {
  var symbol: String { get }
  init(symbol: String)
}

@objc(NSDimension) class Dimension: Unit, NSSecureCoding {
  var converter: UnitConverter { get }
  init(symbol: String, converter: UnitConverter)
  class func baseUnit() -> Self
}

@objc(NSUnitAcceleration) class UnitAcceleration: Dimension, NSSecureCoding {
  class var metersPerSecondSquared: UnitAcceleration { get }
  class var gravity: UnitAcceleration { get }
}

@objc(NSUnitAngle) class UnitAngle: Dimension, NSSecureCoding {
  class var degrees: UnitAngle { get }
  class var arcMinutes: UnitAngle { get }
  class var arcSeconds: UnitAngle { get }
  class var radians: UnitAngle { get }
  class var gradians: UnitAngle { get }
  class var revolutions: UnitAngle { get }
}

@objc(NSUnitArea) class UnitArea: Dimension, NSSecureCoding {
  class var squareKilometers: UnitArea { get }
  class var squareMeters: UnitArea { get }
  class var squareCentimeters: UnitArea { get }
  class var squareMillimeters: UnitArea { get }
  class var squareInches: UnitArea { get }
  class var squareFeet: UnitArea { get }
  class var squareYards: UnitArea { get }
  class var squareMiles: UnitArea { get }
  class var acres: UnitArea { get }
  class var ares: UnitArea { get }
  class var hectares: UnitArea { get }
}

@objc(NSUnitConcentrationMass) class UnitConcentrationMass: Dimension, NSSecureCoding {
  class var gramsPerLiter: UnitConcentrationMass { get }
  class var milligramsPerDeciliter: UnitConcentrationMass { get }
}

@objc(NSUnitDispersion) class UnitDispersion: Dimension, NSSecureCoding {
  class var partsPerMillion: UnitDispersion { get }
}

@objc(NSUnitDuration) class UnitDuration: Dimension, NSSecureCoding {
  class var hours: UnitDuration { get }
  class var minutes: UnitDuration { get }
  class var seconds: UnitDuration { get }
  class var milliseconds: UnitDuration { get }
  class var microseconds: UnitDuration { get }
  class var nanoseconds: UnitDuration { get }
  class var picoseconds: UnitDuration { get }
}

@objc(NSUnitElectricCharge) class UnitElectricCharge: Dimension, NSSecureCoding {
  class var coulombs: UnitElectricCharge { get }
  class var kiloampereHours: UnitElectricCharge { get }
  class var ampereHours: UnitElectricCharge { get }
  class var milliampereHours: UnitElectricCharge { get }
}

@objc(NSUnitElectricCurrent) class UnitElectricCurrent: Dimension, NSSecureCoding {
  class var kiloamperes: UnitElectricCurrent { get }
  class var amperes: UnitElectricCurrent { get }
  class var milliamperes: UnitElectricCurrent { get }
  class var microamperes: UnitElectricCurrent { get }
}

@objc(NSUnitElectricPotentialDifference) class UnitElectricPotentialDifference: Dimension, NSSecureCoding {
  class var kilovolts: UnitElectricPotentialDifference { get }
  class var volts: UnitElectricPotentialDifference { get }
  class var millivolts: UnitElectricPotentialDifference { get }
  class var microvolts: UnitElectricPotentialDifference { get }
}

@objc(NSUnitElectricResistance) class UnitElectricResistance: Dimension, NSSecureCoding {
  class var megaohms: UnitElectricResistance { get }
  class var kiloohms: UnitElectricResistance { get }
  class var ohms: UnitElectricResistance { get }
  class var milliohms: UnitElectricResistance { get }
}

@objc(NSUnitEnergy) class UnitEnergy: Dimension, NSSecureCoding {
  class var kilojoules: UnitEnergy { get }
  class var joules: UnitEnergy { get }
  class var kilocalories: UnitEnergy { get }
  class var calories: UnitEnergy { get }
  class var kilowattHours: UnitEnergy { get }
}

@objc(NSUnitFrequency) class UnitFrequency: Dimension, NSSecureCoding {
  class var gigahertz: UnitFrequency { get }
  class var megahertz: UnitFrequency { get }
  class var kilohertz: UnitFrequency { get }
  class var hertz: UnitFrequency { get }
  class var millihertz: UnitFrequency { get }
  class var framesPerSecond: UnitFrequency { get }
}

@objc(NSUnitFuelEfficiency) class UnitFuelEfficiency: Dimension, NSSecureCoding {
  class var litersPer100Kilometers: UnitFuelEfficiency { get }
  class var milesPerImperialGallon: UnitFuelEfficiency { get }
  class var milesPerGallon: UnitFuelEfficiency { get }
}

@objc(NSUnitIlluminance) class UnitIlluminance: Dimension, NSSecureCoding {
  class var lux: UnitIlluminance { get }
}

@objc(NSUnitInformationStorage) class UnitInformationStorage: Dimension, NSSecureCoding {
  class var bytes: UnitInformationStorage { get }
  class var bits: UnitInformationStorage { get }
  class var nibbles: UnitInformationStorage { get }
  class var petabytes: UnitInformationStorage { get }
  class var terabytes: UnitInformationStorage { get }
  class var gigabytes: UnitInformationStorage { get }
  class var megabytes: UnitInformationStorage { get }
  class var kilobytes: UnitInformationStorage { get }
  class var gigabits: UnitInformationStorage { get }
  class var megabits: UnitInformationStorage { get }
  class var kilobits: UnitInformationStorage { get }
  class var tebibytes: UnitInformationStorage { get }
  class var gibibytes: UnitInformationStorage { get }
  class var mebibytes: UnitInformationStorage { get }
  class var kibibytes: UnitInformationStorage { get }
}

@objc(NSUnitLength) class UnitLength: Dimension, NSSecureCoding {
  class var megameters: UnitLength { get }
  class var kilometers: UnitLength { get }
  class var hectometers: UnitLength { get }
  class var decameters: UnitLength { get }
  class var meters: UnitLength { get }
  class var decimeters: UnitLength { get }
  class var centimeters: UnitLength { get }
  class var millimeters: UnitLength { get }
  class var micrometers: UnitLength { get }
  class var nanometers: UnitLength { get }
  class var picometers: UnitLength { get }
  class var inches: UnitLength { get }
  class var feet: UnitLength { get }
  class var yards: UnitLength { get }
  class var miles: UnitLength { get }
  class var scandinavianMiles: UnitLength { get }
  class var lightyears: UnitLength { get }
  class var nauticalMiles: UnitLength { get }
  class var fathoms: UnitLength { get }
  class var furlongs: UnitLength { get }
  class var astronomicalUnits: UnitLength { get }
  class var parsecs: UnitLength { get }
}

@objc(NSUnitMass) class UnitMass: Dimension, NSSecureCoding {
  class var kilograms: UnitMass { get }
  class var grams: UnitMass { get }
  class var decigrams: UnitMass { get }
  class var centigrams: UnitMass { get }
  class var milligrams: UnitMass { get }
  class var micrograms: UnitMass { get }
  class var nanograms: UnitMass { get }
  class var ounces: UnitMass { get }
  @objc(poundsMass) class var pounds: UnitMass { get }
  class var stones: UnitMass { get }
  class var metricTons: UnitMass { get }
  class var shortTons: UnitMass { get }
  class var carats: UnitMass { get }
  class var ouncesTroy: UnitMass { get }
  class var slugs: UnitMass { get }
}

@objc(NSUnitPower) class UnitPower: Dimension, NSSecureCoding {
  class var gigawatts: UnitPower { get }
  class var megawatts: UnitPower { get }
  class var kilowatts: UnitPower { get }
  class var watts: UnitPower { get }
  class var milliwatts: UnitPower { get }
  class var horsepower: UnitPower { get }
}

@objc(NSUnitPressure) class UnitPressure: Dimension, NSSecureCoding {
  class var newtonsPerMetersSquared: UnitPressure { get }
  class var megapascals: UnitPressure { get }
  class var kilopascals: UnitPressure { get }
  class var hectopascals: UnitPressure { get }
  class var inchesOfMercury: UnitPressure { get }
  class var bars: UnitPressure { get }
  class var millibars: UnitPressure { get }
  class var millimetersOfMercury: UnitPressure { get }
  class var poundsForcePerSquareInch: UnitPressure { get }
}

@objc(NSUnitSpeed) class UnitSpeed: Dimension, NSSecureCoding {
  class var metersPerSecond: UnitSpeed { get }
  class var kilometersPerHour: UnitSpeed { get }
  class var milesPerHour: UnitSpeed { get }
  class var knots: UnitSpeed { get }
}

@objc(NSUnitTemperature) class UnitTemperature: Dimension, NSSecureCoding {
  class var kelvin: UnitTemperature { get }
  class var celsius: UnitTemperature { get }
  class var fahrenheit: UnitTemperature { get }
}

@objc(NSUnitVolume) class UnitVolume: Dimension, NSSecureCoding {
  class var kiloliters: UnitVolume { get }
  class var liters: UnitVolume { get }
  class var deciliters: UnitVolume { get }
  class var centiliters: UnitVolume { get }
  class var milliliters: UnitVolume { get }
  class var cubicMeters: UnitVolume { get }
  class var cubicCentimeters: UnitVolume { get }
  class var cubicInches: UnitVolume { get }
  class var cubicFeet: UnitVolume { get }
  class var teaspoons: UnitVolume { get }
  class var tablespoons: UnitVolume { get }
  class var fluidOunces: UnitVolume { get }
  class var cups: UnitVolume { get }
  class var pints: UnitVolume { get }
  class var quarts: UnitVolume { get }
  class var gallons: UnitVolume { get }
  class var imperialFluidOunces: UnitVolume { get }
  class var imperialPints: UnitVolume { get }
  class var imperialGallons: UnitVolume { get }
  class var metricCups: UnitVolume { get }
}

class NSMeasurement: NSObject, NSCopying, NSSecureCoding {
  var unit: Unit { get }
  var doubleValue: Double { get }
  init(doubleValue: Double, unit: Unit)
}
