enum MFMailComposeResult: Int {
  case cancelled, saved, sent, failed
}

enum MessageComposeResult: Int {
  case cancelled, sent, failed
}

class MFMailComposeViewController: UINavigationController {
  class func canSendMail() -> Bool
  weak var mailComposeDelegate: (any MFMailComposeViewControllerDelegate)?
  func setSubject(_ string: String)
  func setToRecipients(_ strings: [String]?)
  func setCcRecipients(_ strings: [String]?)
  func setBccRecipients(_ strings: [String]?)
  func setMessageBody(_ string: String, isHTML: Bool)
  func addAttachmentData(_ data: Data, mimeType: String, fileName: String)
  func setPreferredSendingEmailAddress(_ string: String)
}

protocol MFMailComposeViewControllerDelegate: NSObjectProtocol {
  @objc(mailComposeController:didFinishWithResult:error:) optional func mailComposeController(_ controller: MFMailComposeViewController, didFinishWith result: MFMailComposeResult, error: (any Error)?)
}

class MFMessageComposeViewController: UINavigationController {
  class func canSendText() -> Bool
  class func canSendAttachments() -> Bool
  weak var messageComposeDelegate: (any MFMessageComposeViewControllerDelegate)?
  var recipients: [String]?
  var body: String?
  var subject: String?
  @discardableResult func addAttachmentData(_ data: Data, typeIdentifier: String, filename: String) -> Bool
}

protocol MFMessageComposeViewControllerDelegate: NSObjectProtocol {
  @objc(messageComposeViewController:didFinishWithResult:) func messageComposeViewController(_ controller: MFMessageComposeViewController, didFinishWith result: MessageComposeResult)
}
