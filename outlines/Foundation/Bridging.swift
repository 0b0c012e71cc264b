protocol ReferenceConvertible: _ObjectiveCBridgeable, CustomDebugStringConvertible, CustomStringConvertible, Hashable {
  associatedtype ReferenceType: NSObject, NSCopying
}

extension String: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSString
}

extension Substring: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSString
}

extension Array: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSArray
}

extension Dictionary: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSDictionary
}

extension Set: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSSet
}

extension Decimal: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSDecimalNumber
}

extension NSRange: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSValue
}

extension CGPoint: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSValue
}

extension CGSize: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSValue
}

extension CGRect: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSValue
}

extension CGVector: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSValue
}

extension CGAffineTransform: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSValue
}

extension URLQueryItem: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSURLQueryItem
}

extension Measurement: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSMeasurement
}

extension CharacterSet: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSCharacterSet
}

extension IndexSet: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSIndexSet
}

extension Notification: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSNotification
}

extension PersonNameComponents: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSPersonNameComponents
}

extension URLRequest: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSURLRequest
}

extension Calendar: ReferenceConvertible {
  typealias ReferenceType = NSCalendar
  typealias _ObjectiveCType = NSCalendar
}

extension Data: ReferenceConvertible {
  typealias ReferenceType = NSData
  typealias _ObjectiveCType = NSData
}

extension Date: ReferenceConvertible {
  typealias ReferenceType = NSDate
  typealias _ObjectiveCType = NSDate
}

extension DateComponents: ReferenceConvertible {
  typealias ReferenceType = NSDateComponents
  typealias _ObjectiveCType = NSDateComponents
}

extension DateInterval: ReferenceConvertible {
  typealias ReferenceType = NSDateInterval
  typealias _ObjectiveCType = NSDateInterval
}

extension IndexPath: ReferenceConvertible {
  typealias ReferenceType = NSIndexPath
  typealias _ObjectiveCType = NSIndexPath
}

extension Locale: ReferenceConvertible {
  typealias ReferenceType = NSLocale
  typealias _ObjectiveCType = NSLocale
}

extension TimeZone: ReferenceConvertible {
  typealias ReferenceType = NSTimeZone
  typealias _ObjectiveCType = NSTimeZone
}

extension URL: ReferenceConvertible {
  typealias ReferenceType = NSURL
  typealias _ObjectiveCType = NSURL
}

extension URLComponents: ReferenceConvertible {
  typealias ReferenceType = NSURLComponents
  typealias _ObjectiveCType = NSURLComponents
}

extension UUID: ReferenceConvertible {
  typealias ReferenceType = NSUUID
  typealias _ObjectiveCType = NSUUID
}

extension Int: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSNumber
  init(_ number: __shared NSNumber)
  init(truncating number: __shared NSNumber)
  init?(exactly number: __shared NSNumber)
}

extension Int8: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSNumber
  init(_ number: __shared NSNumber)
  init(truncating number: __shared NSNumber)
  init?(exactly number: __shared NSNumber)
}

extension Int16: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSNumber
  init(_ number: __shared NSNumber)
  init(truncating number: __shared NSNumber)
  init?(exactly number: __shared NSNumber)
}

extension Int32: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSNumber
  init(_ number: __shared NSNumber)
  init(truncating number: __shared NSNumber)
  init?(exactly number: __shared NSNumber)
}

extension Int64: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSNumber
  init(_ number: __shared NSNumber)
  init(truncating number: __shared NSNumber)
  init?(exactly number: __shared NSNumber)
}

extension UInt: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSNumber
  init(_ number: __shared NSNumber)
  init(truncating number: __shared NSNumber)
  init?(exactly number: __shared NSNumber)
}

extension UInt8: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSNumber
  init(_ number: __shared NSNumber)
  init(truncating number: __shared NSNumber)
  init?(exactly number: __shared NSNumber)
}

extension UInt16: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSNumber
  init(_ number: __shared NSNumber)
  init(truncating number: __shared NSNumber)
  init?(exactly number: __shared NSNumber)
}

extension UInt32: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSNumber
  init(_ number: __shared NSNumber)
  init(truncating number: __shared NSNumber)
  init?(exactly number: __shared NSNumber)
}

extension UInt64: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSNumber
  init(_ number: __shared NSNumber)
  init(truncating number: __shared NSNumber)
  init?(exactly number: __shared NSNumber)
}

extension Float: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSNumber
  init(_ number: __shared NSNumber)
  init(truncating number: __shared NSNumber)
  init?(exactly number: __shared NSNumber)
}

extension Double: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSNumber
  init(_ number: __shared NSNumber)
  init(truncating number: __shared NSNumber)
  init?(exactly number: __shared NSNumber)
}

extension CGFloat: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSNumber
  init(_ number: __shared NSNumber)
  init(truncating number: __shared NSNumber)
  init?(exactly number: __shared NSNumber)
}

extension Bool: _ObjectiveCBridgeable {
  typealias _ObjectiveCType = NSNumber
  init(_ number: __shared NSNumber)
  init(truncating number: __shared NSNumber)
  init?(exactly number: __shared NSNumber)
}

extension String: CVarArg {}
extension Array: CVarArg {}
extension Dictionary: CVarArg {}
extension Set: CVarArg {}
