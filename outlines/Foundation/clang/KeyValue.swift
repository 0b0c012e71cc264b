@_cEnum(NSKeyValueObservingOptions, prefix: NSKeyValueObservingOption) struct NSKeyValueObservingOptions: OptionSet {
  let rawValue: UInt
  static let new, old, initial, prior: NSKeyValueObservingOptions
}

enum NSKeyValueChange: UInt {
  case setting, insertion, removal, replacement
}

enum NSKeyValueSetMutationKind: UInt {
  @_c(NSKeyValueUnionSetMutation) case union
  @_c(NSKeyValueMinusSetMutation) case minus
  @_c(NSKeyValueIntersectSetMutation) case intersect
  @_c(NSKeyValueSetSetMutation) case set
}

@_cTypedef(NSKeyValueChangeKey, prefix: NSKeyValueChange) struct NSKeyValueChangeKey: Hashable, RawRepresentable {
  let rawValue: String
  static let kindKey, newKey, oldKey, indexesKey, notificationIsPriorKey: NSKeyValueChangeKey
}

extension NSObject {
  func value(forKey key: String) -> Any?
  func value(forKeyPath keyPath: String) -> Any?
  func value(forUndefinedKey key: String) -> Any?
  func setValue(_ value: Any?, forKey key: String)
  func setValue(_ value: Any?, forKeyPath keyPath: String)
  func setValue(_ value: Any?, forUndefinedKey key: String)
  func setNilValueForKey(_ key: String)
  func dictionaryWithValues(forKeys keys: [String]) -> [String: Any]
  @objc(setValuesForKeysWithDictionary:) func setValuesForKeys(_ keyedValues: [String: Any])
  func mutableArrayValue(forKey key: String) -> NSMutableArray
  func mutableArrayValue(forKeyPath keyPath: String) -> NSMutableArray
  func mutableSetValue(forKey key: String) -> NSMutableSet
  func mutableSetValue(forKeyPath keyPath: String) -> NSMutableSet
  func mutableOrderedSetValue(forKey key: String) -> NSMutableOrderedSet
  func mutableOrderedSetValue(forKeyPath keyPath: String) -> NSMutableOrderedSet
  @objc(observeValueForKeyPath:ofObject:change:context:) func observeValue(forKeyPath keyPath: String?, of object: Any?, change: [NSKeyValueChangeKey: Any]?, context: UnsafeMutableRawPointer?)
  func addObserver(_ observer: NSObject, forKeyPath keyPath: String, options: NSKeyValueObservingOptions = [], context: UnsafeMutableRawPointer?)
  func removeObserver(_ observer: NSObject, forKeyPath keyPath: String, context: UnsafeMutableRawPointer?)
  func removeObserver(_ observer: NSObject, forKeyPath keyPath: String)
  func willChangeValue(forKey key: String)
  @objc(willChangeValueForKey:withSetMutation:usingObjects:) func willChangeValue(forKey key: String, withSetMutation mutationKind: NSKeyValueSetMutationKind, using objects: Set<AnyHashable>)
  func didChangeValue(forKey key: String)
  @objc(didChangeValueForKey:withSetMutation:usingObjects:) func didChangeValue(forKey key: String, withSetMutation mutationKind: NSKeyValueSetMutationKind, using objects: Set<AnyHashable>)
  class func keyPathsForValuesAffectingValue(forKey key: String) -> Set<String>
  class func automaticallyNotifiesObservers(forKey key: String) -> Bool
  class var accessInstanceVariablesDirectly: Bool { get }
  var classForCoder: AnyClass { get }
  @objc(awakeAfterUsingCoder:) func awakeAfter(using coder: NSCoder) -> Any?
  @objc(performSelector:withObject:afterDelay:) func perform(_ aSelector: Selector, with anArgument: Any?, afterDelay delay: TimeInterval)
  @objc(performSelector:withObject:afterDelay:inModes:) func perform(_ aSelector: Selector, with anArgument: Any?, afterDelay delay: TimeInterval, inModes modes: [RunLoop.Mode])
  @objc(performSelector:onThread:withObject:waitUntilDone:) func perform(_ aSelector: Selector, on thr: Thread, with arg: Any?, waitUntilDone wait: Bool)
  @objc(performSelector:onThread:withObject:waitUntilDone:modes:) func perform(_ aSelector: Selector, on thr: Thread, with arg: Any?, waitUntilDone wait: Bool, modes array: [String]?)
  @objc(performSelectorOnMainThread:withObject:waitUntilDone:) func performSelector(onMainThread aSelector: Selector, with arg: Any?, waitUntilDone wait: Bool)
  @objc(performSelectorOnMainThread:withObject:waitUntilDone:modes:) func performSelector(onMainThread aSelector: Selector, with arg: Any?, waitUntilDone wait: Bool, modes array: [String]?)
  @objc(performSelectorInBackground:withObject:) func performSelector(inBackground aSelector: Selector, with arg: Any?)
  class func cancelPreviousPerformRequests(withTarget aTarget: Any, selector aSelector: Selector, object anArgument: Any?)
  class func cancelPreviousPerformRequests(withTarget aTarget: Any)
  #if os(macOS)
  var className: String { get }
  @objc(isEqualTo:) func isEqual(to object: Any?) -> Bool
  #endif
}
