enum EKEventEditViewAction: Int {
  case canceled, saved, deleted
}

class EKEventEditViewController: UINavigationController {
  weak var editViewDelegate: (any EKEventEditViewDelegate)?
  var eventStore: EKEventStore!
  var event: EKEvent?
}

protocol EKEventEditViewDelegate: NSObjectProtocol {
  @objc(eventEditViewController:didCompleteWithAction:) func eventEditViewController(_ viewController: EKEventEditViewController, didCompleteWith action: EKEventEditViewAction)
}
