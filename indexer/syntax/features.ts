/**
 * What the compiler answers to `hasFeature` and `hasAttribute`. The lists are the answers of Swift 6.0.3 and 6.2.3;
 * those of 6.3 come from its proposals. Older compilers are taken to answer as 6.0 does.
 */
import { compareVersions } from "./compilers.js";

function words(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}

/** On in every language mode. */
const LANGUAGE_FEATURES = words(`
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

const DECLARATION_ATTRIBUTES = words(`
  GKInspectable IBAction IBDesignable IBInspectable IBOutlet IBSegueAction NSApplicationMain NSCopying
  NSManaged Sendable UIApplicationMain attached autoclosure available backDeployed convention derivative
  differentiable discardableResult dynamicCallable dynamicMemberLookup escaping exclusivity freestanding frozen
  globalActor inlinable inline isolated main noDerivative nonobjc objc objcMembers preconcurrency propertyWrapper
  requires_stored_property_inits resultBuilder retroactive storageRestrictions transpose unchecked usableFromInline
  warn_unqualified_access _extern _backDeploy
`);

interface Changes {
  version: string;
  features: ReadonlySet<string>;
  droppedFeatures?: ReadonlySet<string>;
  attributes: ReadonlySet<string>;
}

const CHANGES: readonly Changes[] = [
  {
    version: "6.2",
    features: words(`
      ABIAttributeSE0479 AlwaysInheritActorContext AsyncExecutionBehaviorAttributes BuiltinCreateAsyncTaskName
      BuiltinEmplaceTypedThrows BuiltinSelect GeneralizedIsSameMetaTypeBuiltin InlineArrayTypeSugar
      IsolatedConformances IsolatedDeinit MemorySafetyAttributes NoncopyableGenerics2 NonescapableAccessorOnTrivial
      NonescapableTypes NonexhaustiveAttribute ObjCImplementation RawIdentifiers SendableCompletionHandlers
      ValueGenerics ValueGenericsNameLookup`),
    droppedFeatures: words("BuiltinAllocVector BuiltinCopy"),
    attributes: words("_addressable _lifetime abi concurrent lifetime nonexhaustive nonisolated unsafe"),
  },
  // SE-0491; SE-0495, SE-0497, SE-0492 and SE-0460.
  { version: "6.3", features: words("ModuleSelector"), attributes: words("c export section used specialized") },
];

/** Whether the feature is on in every language mode. */
export function isLanguageFeature(name: string, compiler: string): boolean {
  const changes = changesUpTo(compiler);
  if (changes.some(({ droppedFeatures }) => droppedFeatures?.has(name))) return false;
  return LANGUAGE_FEATURES.has(name) || changes.some(({ features }) => features.has(name));
}

export function isDeclarationAttribute(name: string, compiler: string): boolean {
  return DECLARATION_ATTRIBUTES.has(name) || changesUpTo(compiler).some(({ attributes }) => attributes.has(name));
}

function changesUpTo(compiler: string): Changes[] {
  return CHANGES.filter(({ version }) => compareVersions(version, compiler) <= 0);
}
