@objc(NSObject) protocol NSObjectProtocol {
  func isEqual(_ object: Any?) -> Bool
  var hash: Int { get }
  var superclass: AnyClass? { get }
  func `self`() -> Self
  @objc(performSelector:) @discardableResult func perform(_ aSelector: Selector!) -> Unmanaged<AnyObject>!
  @objc(performSelector:withObject:) @discardableResult func perform(_ aSelector: Selector!, with object: Any!) -> Unmanaged<AnyObject>!
  @objc(performSelector:withObject:withObject:) @discardableResult func perform(_ aSelector: Selector!, with object1: Any!, with object2: Any!) -> Unmanaged<AnyObject>!
  func isProxy() -> Bool
  @objc(isKindOfClass:) func isKind(of aClass: AnyClass) -> Bool
  @objc(isMemberOfClass:) func isMember(of aClass: AnyClass) -> Bool
  @objc(conformsToProtocol:) func conforms(to aProtocol: Protocol) -> Bool
  @objc(respondsToSelector:) func responds(to aSelector: Selector!) -> Bool
  var description: String { get }
  optional var debugDescription: String { get }
}

class NSObject: NSObjectProtocol {
  init()
  class func load()
  class func initialize()
  func finalize()
  func copy() -> Any
  func mutableCopy() -> Any
  @objc(instancesRespondToSelector:) class func instancesRespond(to aSelector: Selector!) -> Bool
  @objc(conformsToProtocol:) class func conforms(to protocol: Protocol) -> Bool
  @objc(methodForSelector:) func method(for aSelector: Selector!) -> IMP!
  @objc(instanceMethodForSelector:) class func instanceMethod(for aSelector: Selector!) -> IMP!
  func doesNotRecognizeSelector(_ aSelector: Selector!)
  @objc(forwardingTargetForSelector:) func forwardingTarget(for aSelector: Selector!) -> Any?
  @objc(isSubclassOfClass:) class func isSubclass(of aClass: AnyClass) -> Bool
  class func resolveClassMethod(_ sel: Selector!) -> Bool
  class func resolveInstanceMethod(_ sel: Selector!) -> Bool
  class func hash() -> Int
  class func superclass() -> AnyClass?
  class func description() -> String
  class func debugDescription() -> String
  @_usr(c:objc(pl)NSObject(im)isEqual:) func isEqual(_ object: Any?) -> Bool
  @_usr(c:objc(pl)NSObject(py)hash) var hash: Int { get }
  @_usr(c:objc(pl)NSObject(py)superclass) var superclass: AnyClass? { get }
  @_usr(c:objc(pl)NSObject(im)self) func `self`() -> Self
  @_usr(c:objc(pl)NSObject(im)performSelector:) @discardableResult func perform(_ aSelector: Selector!) -> Unmanaged<AnyObject>!
  @_usr(c:objc(pl)NSObject(im)performSelector:withObject:) @discardableResult func perform(_ aSelector: Selector!, with object: Any!) -> Unmanaged<AnyObject>!
  @_usr(c:objc(pl)NSObject(im)performSelector:withObject:withObject:) @discardableResult func perform(_ aSelector: Selector!, with object1: Any!, with object2: Any!) -> Unmanaged<AnyObject>!
  @_usr(c:objc(pl)NSObject(im)isProxy) func isProxy() -> Bool
  @_usr(c:objc(pl)NSObject(im)isKindOfClass:) func isKind(of aClass: AnyClass) -> Bool
  @_usr(c:objc(pl)NSObject(im)isMemberOfClass:) func isMember(of aClass: AnyClass) -> Bool
  @_usr(c:objc(pl)NSObject(im)conformsToProtocol:) func conforms(to aProtocol: Protocol) -> Bool
  @_usr(c:objc(pl)NSObject(im)respondsToSelector:) func responds(to aSelector: Selector!) -> Bool
  @_usr(c:objc(pl)NSObject(py)description) var description: String { get }
  @_usr(c:objc(pl)NSObject(py)debugDescription) var debugDescription: String { get }
}

class Protocol {}
