/** What Swift 6.0.3 answers to `hasFeature` and `hasAttribute`. */

function words(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}

/** On in every language mode. */
export const LANGUAGE_FEATURES = words(`
  Actors AssociatedTypeAvailability AssociatedTypeImplements AsyncAwait AsyncSequenceFailure
  AttachedMacros BitwiseCopyable BitwiseCopyable2 BodyMacros BorrowingSwitch BuiltinAddressOfRawLayout
  BuiltinAllocVector BuiltinAssumeAlignment BuiltinBuildComplexEqualityExecutor BuiltinBuildExecutor
  BuiltinBuildMainExecutor BuiltinBuildTaskExecutorRef BuiltinContinuation BuiltinCopy
  BuiltinCreateAsyncDiscardingTaskInGroup BuiltinCreateAsyncDiscardingTaskInGroupWithExecutor
  BuiltinCreateAsyncTaskInGroup BuiltinCreateAsyncTaskInGroupWithExecutor BuiltinCreateAsyncTaskOwnedTaskExecutor
  BuiltinCreateAsyncTaskWithExecutor BuiltinCreateTask BuiltinCreateTaskGroupWithFlags BuiltinExecutor
  BuiltinHopToActor BuiltinIntLiteralAccessors BuiltinJob BuiltinStackAlloc BuiltinStoreRaw
  BuiltinTaskGroupWithArgument BuiltinTaskRunInline BuiltinUnprotectedAddressOf BuiltinUnprotectedStackAlloc
  ConcurrentFunctions ConformanceSuppression EffectfulProp ExpressionMacroDefaultArguments ExtensionMacroAttr
  ExtensionMacros FreestandingExpressionMacros FreestandingMacros GlobalActors ImplicitSelfCapture
  InheritActorContext IsolatedAny IsolatedAny2 LayoutPrespecialization LexicalLifetimes Macros MarkerProtocol
  MoveOnly MoveOnlyPartialConsumption MoveOnlyResilientTypes NewCxxMethodSafetyHeuristics NoAsyncAvailability
  NoncopyableGenerics NonfrozenEnumExhaustivity OptionalIsolatedParameters ParameterPacks PrimaryAssociatedTypes2
  RethrowsProtocol RetroactiveAttribute Sendable SendingArgsAndResults SpecializeAttributeWithAvailability
  TypedThrows UnavailableFromAsync UnsafeInheritExecutor
`);

/** The upcoming features that the Swift 6 language mode turns on. */
export const SWIFT_6_FEATURES = words(`
  BareSlashRegexLiterals ConciseMagicFile DeprecateApplicationMain DisableOutwardActorInference DynamicActorIsolation
  ForwardTrailingClosures GlobalActorIsolatedTypesUsability GlobalConcurrency ImplicitOpenExistentials
  ImportObjcForwardDeclarations InferSendableFromCaptures IsolatedDefaultValues RegionBasedIsolation
  StrictConcurrency
`);

export const DECLARATION_ATTRIBUTES = words(`
  GKInspectable IBAction IBDesignable IBInspectable IBOutlet IBSegueAction NSApplicationMain NSCopying
  NSManaged Sendable UIApplicationMain attached autoclosure available backDeployed convention derivative
  differentiable discardableResult dynamicCallable dynamicMemberLookup escaping exclusivity freestanding frozen
  globalActor inlinable inline isolated main noDerivative nonobjc objc objcMembers preconcurrency propertyWrapper
  requires_stored_property_inits resultBuilder retroactive storageRestrictions transpose unchecked usableFromInline
  warn_unqualified_access _extern _backDeploy
`);
