@_exported import Contacts
#if !os(macOS)
@_exported import UIKit
#endif
