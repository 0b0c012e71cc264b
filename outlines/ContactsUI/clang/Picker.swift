#if !os(macOS)
class CNContactPickerViewController: UIViewController {
  var displayedPropertyKeys: [String]?
  weak var delegate: (any CNContactPickerDelegate)?
  var predicateForEnablingContact: NSPredicate?
  var predicateForSelectionOfContact: NSPredicate?
  var predicateForSelectionOfProperty: NSPredicate?
}

protocol CNContactPickerDelegate: NSObjectProtocol {
  optional func contactPickerDidCancel(_ viewController: CNContactPickerViewController)
  @objc(contactPicker:didSelectContact:) optional func contactPicker(_ viewController: CNContactPickerViewController, didSelect contact: CNContact)
  @objc(contactPicker:didSelectContactProperty:) optional func contactPicker(_ viewController: CNContactPickerViewController, didSelect contactProperty: CNContactProperty)
  @objc(contactPicker:didSelectContacts:) optional func contactPicker(_ viewController: CNContactPickerViewController, didSelect contacts: [CNContact])
}
#endif
