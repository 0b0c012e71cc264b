typealias sqlite_int64 = Int64
typealias sqlite3_int64 = sqlite_int64
typealias sqlite3_destructor_type = @convention(c) (UnsafeMutableRawPointer?) -> Void

@_cMacro let SQLITE_OK, SQLITE_ERROR, SQLITE_INTERNAL, SQLITE_PERM, SQLITE_ABORT, SQLITE_BUSY, SQLITE_LOCKED, SQLITE_NOMEM, SQLITE_READONLY, SQLITE_INTERRUPT: Int32
@_cMacro let SQLITE_IOERR, SQLITE_CORRUPT, SQLITE_NOTFOUND, SQLITE_FULL, SQLITE_CANTOPEN, SQLITE_SCHEMA, SQLITE_TOOBIG, SQLITE_CONSTRAINT: Int32
@_cMacro let SQLITE_MISMATCH, SQLITE_MISUSE, SQLITE_AUTH, SQLITE_RANGE, SQLITE_NOTADB, SQLITE_ROW, SQLITE_DONE: Int32
@_cMacro let SQLITE_INTEGER, SQLITE_FLOAT, SQLITE_TEXT, SQLITE_BLOB, SQLITE_NULL: Int32
@_cMacro let SQLITE_OPEN_READONLY, SQLITE_OPEN_READWRITE, SQLITE_OPEN_CREATE, SQLITE_OPEN_URI, SQLITE_OPEN_MEMORY: Int32
@_cMacro let SQLITE_OPEN_NOMUTEX, SQLITE_OPEN_FULLMUTEX, SQLITE_OPEN_SHAREDCACHE, SQLITE_OPEN_PRIVATECACHE: Int32

@discardableResult func sqlite3_libversion() -> UnsafePointer<CChar>!
@discardableResult func sqlite3_libversion_number() -> Int32
@discardableResult func sqlite3_open(_: UnsafePointer<CChar>!, _: UnsafeMutablePointer<OpaquePointer?>!) -> Int32
@discardableResult func sqlite3_open_v2(_: UnsafePointer<CChar>!, _: UnsafeMutablePointer<OpaquePointer?>!, _: Int32, _: UnsafePointer<CChar>!) -> Int32
@discardableResult func sqlite3_close(_: OpaquePointer!) -> Int32
@discardableResult func sqlite3_close_v2(_: OpaquePointer!) -> Int32
@discardableResult func sqlite3_busy_timeout(_: OpaquePointer!, _: Int32) -> Int32
func sqlite3_interrupt(_: OpaquePointer!)
@discardableResult func sqlite3_get_autocommit(_: OpaquePointer!) -> Int32
@discardableResult func sqlite3_exec(_: OpaquePointer!, _: UnsafePointer<CChar>!, _: (@convention(c) (UnsafeMutableRawPointer?, Int32, UnsafeMutablePointer<UnsafeMutablePointer<CChar>?>?, UnsafeMutablePointer<UnsafeMutablePointer<CChar>?>?) -> Int32)!, _: UnsafeMutableRawPointer!, _: UnsafeMutablePointer<UnsafeMutablePointer<CChar>?>!) -> Int32
@discardableResult func sqlite3_changes(_: OpaquePointer!) -> Int32
@discardableResult func sqlite3_total_changes(_: OpaquePointer!) -> Int32
@discardableResult func sqlite3_last_insert_rowid(_: OpaquePointer!) -> sqlite3_int64
@discardableResult func sqlite3_errcode(_: OpaquePointer!) -> Int32
@discardableResult func sqlite3_extended_errcode(_: OpaquePointer!) -> Int32
@discardableResult func sqlite3_errmsg(_: OpaquePointer!) -> UnsafePointer<CChar>!
@discardableResult func sqlite3_errstr(_: Int32) -> UnsafePointer<CChar>!
func sqlite3_free(_: UnsafeMutableRawPointer!)

@discardableResult func sqlite3_prepare(_: OpaquePointer!, _: UnsafePointer<CChar>!, _: Int32, _: UnsafeMutablePointer<OpaquePointer?>!, _: UnsafeMutablePointer<UnsafePointer<CChar>?>!) -> Int32
@discardableResult func sqlite3_prepare_v2(_: OpaquePointer!, _: UnsafePointer<CChar>!, _: Int32, _: UnsafeMutablePointer<OpaquePointer?>!, _: UnsafeMutablePointer<UnsafePointer<CChar>?>!) -> Int32
@discardableResult func sqlite3_prepare_v3(_: OpaquePointer!, _: UnsafePointer<CChar>!, _: Int32, _: UInt32, _: UnsafeMutablePointer<OpaquePointer?>!, _: UnsafeMutablePointer<UnsafePointer<CChar>?>!) -> Int32
@discardableResult func sqlite3_step(_: OpaquePointer!) -> Int32
@discardableResult func sqlite3_reset(_: OpaquePointer!) -> Int32
@discardableResult func sqlite3_finalize(_: OpaquePointer!) -> Int32
@discardableResult func sqlite3_clear_bindings(_: OpaquePointer!) -> Int32
@discardableResult func sqlite3_sql(_: OpaquePointer!) -> UnsafePointer<CChar>!
@discardableResult func sqlite3_db_handle(_: OpaquePointer!) -> OpaquePointer!

@discardableResult func sqlite3_bind_parameter_count(_: OpaquePointer!) -> Int32
@discardableResult func sqlite3_bind_parameter_index(_: OpaquePointer!, _: UnsafePointer<CChar>!) -> Int32
@discardableResult func sqlite3_bind_null(_: OpaquePointer!, _: Int32) -> Int32
@discardableResult func sqlite3_bind_int(_: OpaquePointer!, _: Int32, _: Int32) -> Int32
@discardableResult func sqlite3_bind_int64(_: OpaquePointer!, _: Int32, _: sqlite3_int64) -> Int32
@discardableResult func sqlite3_bind_double(_: OpaquePointer!, _: Int32, _: Double) -> Int32
@discardableResult func sqlite3_bind_text(_: OpaquePointer!, _: Int32, _: UnsafePointer<CChar>!, _: Int32, _: sqlite3_destructor_type!) -> Int32
@discardableResult func sqlite3_bind_blob(_: OpaquePointer!, _: Int32, _: UnsafeRawPointer!, _: Int32, _: sqlite3_destructor_type!) -> Int32
@discardableResult func sqlite3_bind_zeroblob(_: OpaquePointer!, _: Int32, _: Int32) -> Int32

@discardableResult func sqlite3_column_count(_: OpaquePointer!) -> Int32
@discardableResult func sqlite3_column_name(_: OpaquePointer!, _: Int32) -> UnsafePointer<CChar>!
@discardableResult func sqlite3_column_decltype(_: OpaquePointer!, _: Int32) -> UnsafePointer<CChar>!
@discardableResult func sqlite3_column_type(_: OpaquePointer!, _: Int32) -> Int32
@discardableResult func sqlite3_column_bytes(_: OpaquePointer!, _: Int32) -> Int32
@discardableResult func sqlite3_column_int(_: OpaquePointer!, _: Int32) -> Int32
@discardableResult func sqlite3_column_int64(_: OpaquePointer!, _: Int32) -> sqlite3_int64
@discardableResult func sqlite3_column_double(_: OpaquePointer!, _: Int32) -> Double
@discardableResult func sqlite3_column_text(_: OpaquePointer!, _: Int32) -> UnsafePointer<UInt8>!
@discardableResult func sqlite3_column_blob(_: OpaquePointer!, _: Int32) -> UnsafeRawPointer!

@discardableResult func sqlite3_backup_init(_: OpaquePointer!, _: UnsafePointer<CChar>!, _: OpaquePointer!, _: UnsafePointer<CChar>!) -> OpaquePointer!
@discardableResult func sqlite3_backup_step(_: OpaquePointer!, _: Int32) -> Int32
@discardableResult func sqlite3_backup_finish(_: OpaquePointer!) -> Int32
