@objc(OS_os_log) class OSLog: NSObject {}

@_cEnum(os_log_type_t) @_cAnonymous struct OSLogType: Equatable, RawRepresentable {
  var rawValue: UInt8
  init(_ rawValue: UInt8)
}

@_cEnum(os_signpost_type_t) @_cAnonymous struct OSSignpostType: Equatable, RawRepresentable {
  var rawValue: UInt8
}

extension OSLog {
  @_c(os_log_type_enabled) func isEnabled(type: OSLogType) -> Bool
}

struct os_unfair_lock_s {}
typealias os_unfair_lock = os_unfair_lock_s
typealias os_unfair_lock_t = UnsafeMutablePointer<os_unfair_lock_s>
func os_unfair_lock_lock(_ lock: os_unfair_lock_t)
func os_unfair_lock_unlock(_ lock: os_unfair_lock_t)
func os_unfair_lock_trylock(_ lock: os_unfair_lock_t) -> Bool
func os_proc_available_memory() -> Int
