extension JSONDecoder {
  enum DateDecodingStrategy {
    case deferredToDate, secondsSince1970, millisecondsSince1970, iso8601
    case formatted(DateFormatter)
    @preconcurrency case custom(@Sendable (_ decoder: any Decoder) throws -> Date)
  }
}

extension JSONEncoder {
  enum DateEncodingStrategy {
    case deferredToDate, secondsSince1970, millisecondsSince1970, iso8601
    case formatted(DateFormatter)
    @preconcurrency case custom(@Sendable (Date, any Encoder) throws -> Void)
  }
}

extension NSKeyedArchiver {
  func encodeEncodable<T: Encodable>(_ value: T, forKey key: String) throws
}

extension NSKeyedUnarchiver {
  func decodeDecodable<T: Decodable>(_ type: T.Type, forKey key: String) -> T?
  func decodeTopLevelDecodable<T: Decodable>(_ type: T.Type, forKey key: String) throws -> T?
}
