typealias IMP = OpaquePointer
typealias Method = OpaquePointer
typealias Ivar = OpaquePointer
typealias objc_property_t = OpaquePointer
@_cMacro let NSIntegerMax: Int
typealias NSInteger = Int

@_cEnum(objc_AssociationPolicy) enum objc_AssociationPolicy: UInt {
  @_c(OBJC_ASSOCIATION_ASSIGN) case OBJC_ASSOCIATION_ASSIGN
  @_c(OBJC_ASSOCIATION_RETAIN_NONATOMIC) case OBJC_ASSOCIATION_RETAIN_NONATOMIC
  @_c(OBJC_ASSOCIATION_COPY_NONATOMIC) case OBJC_ASSOCIATION_COPY_NONATOMIC
  @_c(OBJC_ASSOCIATION_RETAIN) case OBJC_ASSOCIATION_RETAIN
  @_c(OBJC_ASSOCIATION_COPY) case OBJC_ASSOCIATION_COPY
}

func objc_getAssociatedObject(_ object: Any, _ key: UnsafeRawPointer) -> Any?
func objc_setAssociatedObject(_ object: Any, _ key: UnsafeRawPointer, _ value: Any?, _ policy: objc_AssociationPolicy)
func objc_removeAssociatedObjects(_ object: Any)
@discardableResult func objc_sync_enter(_ obj: Any) -> Int32
@discardableResult func objc_sync_exit(_ obj: Any) -> Int32
func objc_getClass(_ name: UnsafePointer<CChar>) -> Any!
func objc_getMetaClass(_ name: UnsafePointer<CChar>) -> Any!
func objc_lookUpClass(_ name: UnsafePointer<CChar>) -> AnyClass?
func objc_getProtocol(_ name: UnsafePointer<CChar>) -> Protocol?
func objc_getClassList(_ buffer: AutoreleasingUnsafeMutablePointer<AnyClass>?, _ bufferCount: Int32) -> Int32
func objc_copyClassList(_ outCount: UnsafeMutablePointer<UInt32>?) -> AutoreleasingUnsafeMutablePointer<AnyClass>?
func objc_allocateClassPair(_ superclass: AnyClass?, _ name: UnsafePointer<CChar>, _ extraBytes: Int) -> AnyClass?
func objc_registerClassPair(_ cls: AnyClass)
func objc_disposeClassPair(_ cls: AnyClass)
func object_getClass(_ obj: Any?) -> AnyClass?
@discardableResult func object_setClass(_ obj: Any?, _ cls: AnyClass) -> AnyClass?
func object_getClassName(_ obj: Any?) -> UnsafePointer<CChar>
func object_isClass(_ obj: Any?) -> Bool
func object_getIvar(_ obj: Any?, _ ivar: Ivar) -> Any?
func object_setIvar(_ obj: Any?, _ ivar: Ivar, _ value: Any?)
func class_getName(_ cls: AnyClass?) -> UnsafePointer<CChar>
func class_getSuperclass(_ cls: AnyClass?) -> AnyClass?
func class_isMetaClass(_ cls: AnyClass?) -> Bool
func class_getInstanceSize(_ cls: AnyClass?) -> Int
func class_getInstanceMethod(_ cls: AnyClass?, _ name: Selector) -> Method?
func class_getClassMethod(_ cls: AnyClass?, _ name: Selector) -> Method?
func class_getInstanceVariable(_ cls: AnyClass?, _ name: UnsafePointer<CChar>) -> Ivar?
func class_getProperty(_ cls: AnyClass?, _ name: UnsafePointer<CChar>) -> objc_property_t?
func class_getMethodImplementation(_ cls: AnyClass?, _ name: Selector) -> IMP?
func class_respondsToSelector(_ cls: AnyClass?, _ sel: Selector) -> Bool
func class_conformsToProtocol(_ cls: AnyClass?, _ protocol: Protocol?) -> Bool
@discardableResult func class_addProtocol(_ cls: AnyClass?, _ protocol: Protocol) -> Bool
@discardableResult func class_addMethod(_ cls: AnyClass?, _ name: Selector, _ imp: IMP, _ types: UnsafePointer<CChar>?) -> Bool
@discardableResult func class_replaceMethod(_ cls: AnyClass?, _ name: Selector, _ imp: IMP, _ types: UnsafePointer<CChar>?) -> IMP?
func class_copyMethodList(_ cls: AnyClass?, _ outCount: UnsafeMutablePointer<UInt32>?) -> UnsafeMutablePointer<Method>?
func class_copyIvarList(_ cls: AnyClass?, _ outCount: UnsafeMutablePointer<UInt32>?) -> UnsafeMutablePointer<Ivar>?
func class_copyPropertyList(_ cls: AnyClass?, _ outCount: UnsafeMutablePointer<UInt32>?) -> UnsafeMutablePointer<objc_property_t>?
func method_getName(_ m: Method) -> Selector
func method_getImplementation(_ m: Method) -> IMP
func method_getTypeEncoding(_ m: Method) -> UnsafePointer<CChar>?
func method_getNumberOfArguments(_ m: Method) -> UInt32
@discardableResult func method_setImplementation(_ m: Method, _ imp: IMP) -> IMP
func method_exchangeImplementations(_ m1: Method, _ m2: Method)
func ivar_getName(_ v: Ivar) -> UnsafePointer<CChar>?
func ivar_getTypeEncoding(_ v: Ivar) -> UnsafePointer<CChar>?
func property_getName(_ property: objc_property_t) -> UnsafePointer<CChar>
func property_getAttributes(_ property: objc_property_t) -> UnsafePointer<CChar>?
func protocol_getName(_ proto: Protocol) -> UnsafePointer<CChar>
func sel_getName(_ sel: Selector) -> UnsafePointer<CChar>
func sel_registerName(_ str: UnsafePointer<CChar>) -> Selector
func sel_getUid(_ str: UnsafePointer<CChar>) -> Selector
func sel_isEqual(_ lhs: Selector, _ rhs: Selector) -> Bool
func imp_implementationWithBlock(_ block: Any) -> IMP
