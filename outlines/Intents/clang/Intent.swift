class INIntent: NSObject, NSCopying, NSSecureCoding {
  var identifier: String? { get }
  var suggestedInvocationPhrase: String?
}

class INIntentResponse: NSObject, NSCopying, NSSecureCoding {
  var userActivity: NSUserActivity?
}

class INInteraction: NSObject, NSSecureCoding, NSCopying {
  init(intent: INIntent, response: INIntentResponse?)
  @objc(donateInteractionWithCompletion:) func donate(completion: (((any Error)?) -> Void)? = nil)
  @objc(donateInteractionWithCompletion:) func donate() async throws
  var intent: INIntent { get }
  var identifier: String
  var groupIdentifier: String?
}

class INObject: NSObject, NSCopying, NSSecureCoding {
  @objc(initWithIdentifier:displayString:) convenience init(identifier: String?, display string: String)
  var identifier: String? { get }
  var displayString: String { get }
}

class INExtension: NSObject {}

extension NSUserActivity {
  var interaction: INInteraction? { get }
  var suggestedInvocationPhrase: String?
}
