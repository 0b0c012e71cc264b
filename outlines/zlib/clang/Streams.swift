typealias Bytef = UInt8
typealias uInt = UInt32
typealias uLong = UInt
typealias uLongf = uLong

struct z_stream_s {
  var next_in: UnsafeMutablePointer<Bytef>!
  var avail_in: uInt
  var total_in: uLong
  var next_out: UnsafeMutablePointer<Bytef>!
  var avail_out: uInt
  var total_out: uLong
  var msg: UnsafeMutablePointer<CChar>!
  var state: OpaquePointer!
  var zalloc: (@convention(c) (UnsafeMutableRawPointer?, uInt, uInt) -> UnsafeMutableRawPointer?)!
  var zfree: (@convention(c) (UnsafeMutableRawPointer?, UnsafeMutableRawPointer?) -> Void)!
  var opaque: UnsafeMutableRawPointer!
  var data_type: Int32
  var adler: uLong
  var reserved: uLong
}
typealias z_stream = z_stream_s
typealias z_streamp = UnsafeMutablePointer<z_stream>

@_cMacro let ZLIB_VERSION: String
@_cMacro let MAX_WBITS, MAX_MEM_LEVEL: Int32
@_cMacro let Z_OK, Z_STREAM_END, Z_NEED_DICT, Z_ERRNO, Z_STREAM_ERROR, Z_DATA_ERROR, Z_MEM_ERROR, Z_BUF_ERROR, Z_VERSION_ERROR: Int32
@_cMacro let Z_NO_FLUSH, Z_PARTIAL_FLUSH, Z_SYNC_FLUSH, Z_FULL_FLUSH, Z_FINISH: Int32
@_cMacro let Z_NO_COMPRESSION, Z_BEST_SPEED, Z_BEST_COMPRESSION, Z_DEFAULT_COMPRESSION, Z_DEFAULT_STRATEGY, Z_DEFLATED: Int32

@discardableResult func deflateInit_(_: z_streamp!, _: Int32, _: UnsafePointer<CChar>!, _: Int32) -> Int32
@discardableResult func deflateInit2_(_: z_streamp!, _: Int32, _: Int32, _: Int32, _: Int32, _: Int32, _: UnsafePointer<CChar>!, _: Int32) -> Int32
@discardableResult func deflate(_: z_streamp!, _: Int32) -> Int32
@discardableResult func deflateReset(_: z_streamp!) -> Int32
@discardableResult func deflateEnd(_: z_streamp!) -> Int32
@discardableResult func deflateBound(_: z_streamp!, _: uLong) -> uLong
@discardableResult func inflateInit_(_: z_streamp!, _: UnsafePointer<CChar>!, _: Int32) -> Int32
@discardableResult func inflateInit2_(_: z_streamp!, _: Int32, _: UnsafePointer<CChar>!, _: Int32) -> Int32
@discardableResult func inflate(_: z_streamp!, _: Int32) -> Int32
@discardableResult func inflateReset(_: z_streamp!) -> Int32
@discardableResult func inflateEnd(_: z_streamp!) -> Int32
@discardableResult func compress(_: UnsafeMutablePointer<Bytef>!, _: UnsafeMutablePointer<uLongf>!, _: UnsafePointer<Bytef>!, _: uLong) -> Int32
@discardableResult func compress2(_: UnsafeMutablePointer<Bytef>!, _: UnsafeMutablePointer<uLongf>!, _: UnsafePointer<Bytef>!, _: uLong, _: Int32) -> Int32
@discardableResult func compressBound(_: uLong) -> uLong
@discardableResult func uncompress(_: UnsafeMutablePointer<Bytef>!, _: UnsafeMutablePointer<uLongf>!, _: UnsafePointer<Bytef>!, _: uLong) -> Int32
@discardableResult func adler32(_: uLong, _: UnsafePointer<Bytef>!, _: uInt) -> uLong
@discardableResult func crc32(_: uLong, _: UnsafePointer<Bytef>!, _: uInt) -> uLong
