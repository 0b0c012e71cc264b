class OS_object: NSObject {}

@objc(OS_dispatch_object) class DispatchObject: OS_object {
  @_c(dispatch_activate) func activate()
  @_c(dispatch_suspend) func suspend()
  @_c(dispatch_resume) func resume()
  @_c(dispatch_set_target_queue) func setTarget(queue: DispatchQueue?)
}

@objc(OS_dispatch_queue) class DispatchQueue: DispatchObject {
  @_c(dispatch_sync) func sync(execute block: () -> Void)
  @_c(dispatch_async_and_wait) func asyncAndWait(execute block: () -> Void)
}

@objc(OS_dispatch_queue_serial_executor) class _DispatchSerialExecutorQueue: DispatchQueue {}
@objc(OS_dispatch_queue_serial) class DispatchSerialQueue: _DispatchSerialExecutorQueue {}
@objc(OS_dispatch_queue_concurrent) class DispatchConcurrentQueue: DispatchQueue {}
@objc(OS_dispatch_workloop) class DispatchWorkloop: _DispatchSerialExecutorQueue {}

@objc(OS_dispatch_group) class DispatchGroup: DispatchObject {
  @_c(dispatch_group_create) init()
  @_c(dispatch_group_enter) func enter()
  @_c(dispatch_group_leave) func leave()
}

@objc(OS_dispatch_semaphore) class DispatchSemaphore: DispatchObject {
  @_c(dispatch_semaphore_create) init(value: Int)
}

@objc(OS_dispatch_io) class DispatchIO: DispatchObject {
  @_c(dispatch_io_barrier) func barrier(execute barrier: @escaping () -> Void)
  @_c(dispatch_io_get_descriptor) var fileDescriptor: Int32 { get }
  @_c(dispatch_io_set_high_water) func setLimit(highWater: Int)
  @_c(dispatch_io_set_low_water) func setLimit(lowWater: Int)
}

@objc(OS_dispatch_source) class DispatchSource: DispatchObject, DispatchSourceProtocol, DispatchSourceUserDataAdd, DispatchSourceUserDataOr, DispatchSourceUserDataReplace, DispatchSourceMemoryPressure, DispatchSourceProcess, DispatchSourceRead, DispatchSourceSignal, DispatchSourceTimer, DispatchSourceFileSystemObject, DispatchSourceWrite {}
@objc(OS_dispatch_source) protocol DispatchSourceProtocol: NSObjectProtocol {}
@objc(OS_dispatch_source_data_add) protocol DispatchSourceUserDataAdd: DispatchSourceProtocol {}
@objc(OS_dispatch_source_data_or) protocol DispatchSourceUserDataOr: DispatchSourceProtocol {}
@objc(OS_dispatch_source_data_replace) protocol DispatchSourceUserDataReplace: DispatchSourceProtocol {}
@objc(OS_dispatch_source_memorypressure) protocol DispatchSourceMemoryPressure: DispatchSourceProtocol {}
@objc(OS_dispatch_source_proc) protocol DispatchSourceProcess: DispatchSourceProtocol {}
@objc(OS_dispatch_source_read) protocol DispatchSourceRead: DispatchSourceProtocol {}
@objc(OS_dispatch_source_signal) protocol DispatchSourceSignal: DispatchSourceProtocol {}
@objc(OS_dispatch_source_timer) protocol DispatchSourceTimer: DispatchSourceProtocol {}
@objc(OS_dispatch_source_vnode) protocol DispatchSourceFileSystemObject: DispatchSourceProtocol {}
@objc(OS_dispatch_source_write) protocol DispatchSourceWrite: DispatchSourceProtocol {}
typealias dispatch_time_t = UInt64
typealias dispatch_fd_t = Int32
typealias dispatch_queue_t = DispatchQueue
@_c(dispatch_main) func dispatchMain() -> Never
@_cMacro let NSEC_PER_SEC: UInt64
@_cMacro let NSEC_PER_MSEC: UInt64
@_cMacro let NSEC_PER_USEC: UInt64
@_cMacro let USEC_PER_SEC: UInt64
@_cMacro let MSEC_PER_SEC: UInt64
