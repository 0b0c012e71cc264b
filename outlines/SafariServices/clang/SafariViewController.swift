#if !os(macOS)
class SFSafariViewController: UIViewController {
  enum DismissButtonStyle: Int {
    case done, close, cancel
  }
  @objc(SFSafariViewControllerConfiguration) class Configuration: NSObject, NSCopying {
    var entersReaderIfAvailable: Bool
    var barCollapsingEnabled: Bool
  }
  @objc(initWithURL:configuration:) init(url: URL, configuration: SFSafariViewController.Configuration)
  @objc(initWithURL:) convenience init(url: URL)
  weak var delegate: (any SFSafariViewControllerDelegate)?
  var preferredBarTintColor: UIColor?
  var preferredControlTintColor: UIColor?
  var dismissButtonStyle: SFSafariViewController.DismissButtonStyle
}

protocol SFSafariViewControllerDelegate: NSObjectProtocol {
  optional func safariViewControllerDidFinish(_ viewController: SFSafariViewController)
  optional func safariViewController(_ viewController: SFSafariViewController, didCompleteInitialLoad: Bool)
  @objc(safariViewController:initialLoadDidRedirectToURL:) optional func safariViewController(_ viewController: SFSafariViewController, initialLoadDidRedirectTo url: URL)
}
#endif
let SFExtensionMessageKey: String
