class NSPredicate: NSObject, NSSecureCoding, NSCopying {
  @objc(+predicateWithFormat:argumentArray:) init(format predicateFormat: String, argumentArray arguments: [Any]?)
  @objc(+predicateWithFormat:arguments:) init(format predicateFormat: String, arguments argList: CVaListPointer)
  @objc(+predicateWithValue:) init(value: Bool)
  @objc(+predicateWithBlock:) init(block: @escaping (Any?, [String: Any]?) -> Bool)
  @_usr(c:objc(cs)NSObject(im)init) init()
  var predicateFormat: String { get }
  @objc(predicateWithSubstitutionVariables:) func withSubstitutionVariables(_ variables: [String: Any]) -> Self
  @objc(evaluateWithObject:) func evaluate(with object: Any?) -> Bool
  @objc(evaluateWithObject:substitutionVariables:) func evaluate(with object: Any?, substitutionVariables bindings: [String: Any]?) -> Bool
}

class NSCompoundPredicate: NSPredicate {
  @_cEnum(NSCompoundPredicateType) enum LogicalType: UInt {
    @_c(NSNotPredicateType) case not
    @_c(NSAndPredicateType) case and
    @_c(NSOrPredicateType) case or
  }
  init(type: NSCompoundPredicate.LogicalType, subpredicates: [NSPredicate])
  @objc(+andPredicateWithSubpredicates:) init(andPredicateWithSubpredicates subpredicates: [NSPredicate])
  @objc(+orPredicateWithSubpredicates:) init(orPredicateWithSubpredicates subpredicates: [NSPredicate])
  @objc(+notPredicateWithSubpredicate:) init(notPredicateWithSubpredicate predicate: NSPredicate)
  var compoundPredicateType: NSCompoundPredicate.LogicalType { get }
  var subpredicates: [Any] { get }
}

class NSComparisonPredicate: NSPredicate {
  @_cEnum(NSComparisonPredicateOptions) struct Options: OptionSet {
    let rawValue: UInt
    @_c(NSCaseInsensitivePredicateOption) static let caseInsensitive: Options
    @_c(NSDiacriticInsensitivePredicateOption) static let diacriticInsensitive: Options
    @_c(NSNormalizedPredicateOption) static let normalized: Options
  }
  @_cEnum(NSComparisonPredicateModifier) enum Modifier: UInt {
    @_c(NSDirectPredicateModifier) case direct
    @_c(NSAllPredicateModifier) case all
    @_c(NSAnyPredicateModifier) case any
  }
  @_cEnum(NSPredicateOperatorType) enum Operator: UInt {
    @_c(NSLessThanPredicateOperatorType) case lessThan
    @_c(NSLessThanOrEqualToPredicateOperatorType) case lessThanOrEqualTo
    @_c(NSGreaterThanPredicateOperatorType) case greaterThan
    @_c(NSGreaterThanOrEqualToPredicateOperatorType) case greaterThanOrEqualTo
    @_c(NSEqualToPredicateOperatorType) case equalTo
    @_c(NSNotEqualToPredicateOperatorType) case notEqualTo
    @_c(NSMatchesPredicateOperatorType) case matches
    @_c(NSLikePredicateOperatorType) case like
    @_c(NSBeginsWithPredicateOperatorType) case beginsWith
    @_c(NSEndsWithPredicateOperatorType) case endsWith
    @_c(NSInPredicateOperatorType) case `in`
    @_c(NSContainsPredicateOperatorType) case contains
    @_c(NSBetweenPredicateOperatorType) case between
  }
  init(leftExpression lhs: NSExpression, rightExpression rhs: NSExpression, modifier: NSComparisonPredicate.Modifier, type: NSComparisonPredicate.Operator, options: NSComparisonPredicate.Options = [])
  var leftExpression: NSExpression { get }
  var rightExpression: NSExpression { get }
  var predicateOperatorType: NSComparisonPredicate.Operator { get }
}

class NSExpression: NSObject, NSSecureCoding, NSCopying {
  @objc(+expressionWithFormat:argumentArray:) init(format expressionFormat: String, argumentArray arguments: [Any])
  @objc(+expressionForConstantValue:) init(forConstantValue obj: Any?)
  @objc(+expressionForKeyPath:) init(forKeyPath keyPath: String)
  @objc(+expressionForVariable:) init(forVariable string: String)
  @objc(+expressionForFunction:arguments:) init(forFunction name: String, arguments parameters: [Any])
  class func expressionForEvaluatedObject() -> NSExpression
  var constantValue: Any? { get }
  var keyPath: String { get }
  @objc(expressionValueWithObject:context:) func expressionValue(with object: Any?, context: NSMutableDictionary?) -> Any?
  @objc(+expressionWithFormat:arguments:) init(format expressionFormat: String, arguments argList: CVaListPointer)
  @objc(+expressionForFunction:selectorName:arguments:) init(forFunction target: NSExpression, selectorName name: String, arguments parameters: [Any]?)
}

class NSSortDescriptor: NSObject, NSSecureCoding, NSCopying {
  init(key: String?, ascending: Bool)
  init(key: String?, ascending: Bool, selector: Selector?)
  init(key: String?, ascending: Bool, comparator cmptr: @escaping Comparator)
  var key: String? { get }
  var ascending: Bool { get }
  var selector: Selector? { get }
  var reversedSortDescriptor: Any { get }
  @objc(compareObject:toObject:) func compare(_ object1: Any, to object2: Any) -> ComparisonResult
}
