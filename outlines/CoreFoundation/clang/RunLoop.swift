@_cTypedef struct CFRunLoopMode: Hashable, RawRepresentable {
  let rawValue: CFString
  init(_ rawValue: CFString)
  @_c(kCFRunLoopDefaultMode) static let defaultMode: CFRunLoopMode!
  @_c(kCFRunLoopCommonModes) static let commonModes: CFRunLoopMode!
}

@_cEnum(CFRunLoopRunResult, prefix: kCFRunLoopRun) enum CFRunLoopRunResult: Int32 {
  case finished, stopped, timedOut, handledSource
}

@_cEnum(CFRunLoopActivity, prefix: kCFRunLoop) struct CFRunLoopActivity: OptionSet {
  let rawValue: CFOptionFlags
  static let entry, beforeTimers, beforeSources, beforeWaiting, afterWaiting, exit, allActivities: CFRunLoopActivity
}

func CFRunLoopGetCurrent() -> CFRunLoop!
func CFRunLoopGetMain() -> CFRunLoop!
func CFRunLoopRun()
@discardableResult func CFRunLoopRunInMode(_ mode: CFRunLoopMode!, _ seconds: CFTimeInterval, _ returnAfterSourceHandled: Bool) -> CFRunLoopRunResult
func CFRunLoopStop(_ rl: CFRunLoop!)
func CFRunLoopWakeUp(_ rl: CFRunLoop!)
func CFRunLoopPerformBlock(_ rl: CFRunLoop!, _ mode: CFTypeRef!, _ block: (() -> Void)!)
func CFRunLoopAddSource(_ rl: CFRunLoop!, _ source: CFRunLoopSource!, _ mode: CFRunLoopMode!)
func CFRunLoopRemoveSource(_ rl: CFRunLoop!, _ source: CFRunLoopSource!, _ mode: CFRunLoopMode!)
func CFRunLoopSourceInvalidate(_ source: CFRunLoopSource!)
func CFRunLoopAddObserver(_ rl: CFRunLoop!, _ observer: CFRunLoopObserver!, _ mode: CFRunLoopMode!)
func CFRunLoopRemoveObserver(_ rl: CFRunLoop!, _ observer: CFRunLoopObserver!, _ mode: CFRunLoopMode!)
func CFRunLoopObserverInvalidate(_ observer: CFRunLoopObserver!)
func CFRunLoopAddTimer(_ rl: CFRunLoop!, _ timer: CFRunLoopTimer!, _ mode: CFRunLoopMode!)
func CFRunLoopRemoveTimer(_ rl: CFRunLoop!, _ timer: CFRunLoopTimer!, _ mode: CFRunLoopMode!)
func CFRunLoopTimerInvalidate(_ timer: CFRunLoopTimer!)
func CFRunLoopObserverCreateWithHandler(_ allocator: CFAllocator!, _ activities: CFOptionFlags, _ repeats: Bool, _ order: CFIndex, _ block: ((CFRunLoopObserver?, CFRunLoopActivity) -> Void)!) -> CFRunLoopObserver!
func CFMachPortCreateRunLoopSource(_ allocator: CFAllocator!, _ port: CFMachPort!, _ order: CFIndex) -> CFRunLoopSource!
func CFMachPortInvalidate(_ port: CFMachPort!)
func CFMachPortIsValid(_ port: CFMachPort!) -> Bool

@_cTypedef struct CFNotificationName: Hashable, RawRepresentable {
  let rawValue: CFString
  init(_ rawValue: CFString)
}

enum CFNotificationSuspensionBehavior: CFIndex {
  case drop, coalesce, hold, deliverImmediately
}

typealias CFNotificationCallback = @convention(c) (CFNotificationCenter?, UnsafeMutableRawPointer?, CFNotificationName?, UnsafeRawPointer?, CFDictionary?) -> Void
func CFNotificationCenterGetDarwinNotifyCenter() -> CFNotificationCenter!
func CFNotificationCenterGetLocalCenter() -> CFNotificationCenter!
func CFNotificationCenterGetDistributedCenter() -> CFNotificationCenter!
func CFNotificationCenterAddObserver(_ center: CFNotificationCenter!, _ observer: UnsafeRawPointer!, _ callBack: CFNotificationCallback!, _ name: CFString!, _ object: UnsafeRawPointer!, _ suspensionBehavior: CFNotificationSuspensionBehavior)
func CFNotificationCenterRemoveObserver(_ center: CFNotificationCenter!, _ observer: UnsafeRawPointer!, _ name: CFNotificationName!, _ object: UnsafeRawPointer!)
func CFNotificationCenterRemoveEveryObserver(_ center: CFNotificationCenter!, _ observer: UnsafeRawPointer!)
func CFNotificationCenterPostNotification(_ center: CFNotificationCenter!, _ name: CFNotificationName!, _ object: UnsafeRawPointer!, _ userInfo: CFDictionary!, _ deliverImmediately: Bool)
