@_cErrorStruct struct SKError: Error {
  @_cEnum(SKErrorCode, prefix: SKError) enum Code: Int {
    case unknown, clientInvalid, paymentCancelled, paymentInvalid, paymentNotAllowed, storeProductNotAvailable
    case cloudServicePermissionDenied, cloudServiceNetworkConnectionFailed, cloudServiceRevoked
  }
}

class SKRequest: NSObject {
  weak var delegate: (any SKRequestDelegate)?
  func cancel()
  func start()
}

protocol SKRequestDelegate: NSObjectProtocol {
  optional func requestDidFinish(_ request: SKRequest)
  optional func request(_ request: SKRequest, didFailWithError error: any Error)
}

class SKReceiptRefreshRequest: SKRequest {
  init(receiptProperties: [String: Any]?)
}

class SKProductsRequest: SKRequest {
  init(productIdentifiers: Set<String>)
  weak var delegate: (any SKProductsRequestDelegate)?
}

protocol SKProductsRequestDelegate: SKRequestDelegate {
  @objc(productsRequest:didReceiveResponse:) func productsRequest(_ request: SKProductsRequest, didReceive response: SKProductsResponse)
}

class SKProductsResponse: NSObject {
  var products: [SKProduct] { get }
  var invalidProductIdentifiers: [String] { get }
}

class SKProduct: NSObject {
  enum PeriodUnit: UInt {
    case day, week, month, year
  }
  var localizedDescription: String { get }
  var localizedTitle: String { get }
  var productIdentifier: String { get }
  var price: NSDecimalNumber { get }
  var priceLocale: Locale { get }
  var subscriptionPeriod: SKProductSubscriptionPeriod? { get }
  var introductoryPrice: SKProductDiscount? { get }
  var discounts: [SKProductDiscount] { get }
  @objc(isDownloadable) var isDownloadable: Bool { get }
  var downloadContentLengths: [NSNumber] { get }
  var downloadContentVersion: String { get }
}

class SKProductSubscriptionPeriod: NSObject {
  var numberOfUnits: Int { get }
  var unit: SKProduct.PeriodUnit { get }
}

class SKProductDiscount: NSObject {
  enum PaymentMode: UInt {
    case payAsYouGo, payUpFront, freeTrial
  }
  var price: NSDecimalNumber { get }
  var priceLocale: Locale { get }
  var subscriptionPeriod: SKProductSubscriptionPeriod { get }
  var numberOfPeriods: Int { get }
  var paymentMode: SKProductDiscount.PaymentMode { get }
}

class SKPayment: NSObject, NSCopying, NSMutableCopying {
  @objc(+paymentWithProduct:) convenience init(product: SKProduct)
  var productIdentifier: String { get }
  var quantity: Int { get }
  var applicationUsername: String? { get }
  var requestData: Data? { get }
  var simulatesAskToBuyInSandbox: Bool { get }
}

class SKMutablePayment: SKPayment {
  override var applicationUsername: String?
  override var productIdentifier: String
  override var quantity: Int
  override var requestData: Data?
  override var simulatesAskToBuyInSandbox: Bool
}

enum SKPaymentTransactionState: Int {
  case purchasing, purchased, failed, restored, deferred
}

class SKPaymentTransaction: NSObject {
  var error: (any Error)? { get }
  @objc(originalTransaction) var original: SKPaymentTransaction? { get }
  var payment: SKPayment { get }
  var transactionDate: Date? { get }
  var transactionIdentifier: String? { get }
  var transactionState: SKPaymentTransactionState { get }
}

class SKStorefront: NSObject {
  var countryCode: String { get }
  var identifier: String { get }
}

class SKPaymentQueue: NSObject {
  @objc(defaultQueue) class func `default`() -> Self
  class func canMakePayments() -> Bool
  var storefront: SKStorefront? { get }
  @objc(addPayment:) func add(_ payment: SKPayment)
  func restoreCompletedTransactions()
  func restoreCompletedTransactions(withApplicationUsername: String?)
  func finishTransaction(_ paymentTransaction: SKPaymentTransaction)
  @objc(addTransactionObserver:) func add(_ observer: any SKPaymentTransactionObserver)
  @objc(removeTransactionObserver:) func remove(_ observer: any SKPaymentTransactionObserver)
  var transactions: [SKPaymentTransaction] { get }
  func presentCodeRedemptionSheet()
}

protocol SKPaymentTransactionObserver: NSObjectProtocol {
  func paymentQueue(_ paymentQueue: SKPaymentQueue, updatedTransactions transactions: [SKPaymentTransaction])
  optional func paymentQueue(_ paymentQueue: SKPaymentQueue, removedTransactions transactions: [SKPaymentTransaction])
  optional func paymentQueue(_ paymentQueue: SKPaymentQueue, restoreCompletedTransactionsFailedWithError error: any Error)
  optional func paymentQueueRestoreCompletedTransactionsFinished(_ paymentQueue: SKPaymentQueue)
  @objc(paymentQueue:shouldAddStorePayment:forProduct:) optional func paymentQueue(_ paymentQueue: SKPaymentQueue, shouldAddStorePayment payment: SKPayment, for product: SKProduct) -> Bool
  optional func paymentQueue(_ paymentQueue: SKPaymentQueue, didRevokeEntitlementsForProductIdentifiers: [String])
}

class SKStoreReviewController: NSObject {
  class func requestReview()
  #if !os(macOS)
  @objc(requestReviewInScene:) class func requestReview(in scene: UIWindowScene)
  #endif
}
let SKStoreProductParameterITunesItemIdentifier: String
#if !os(macOS)
class SKStoreProductViewController: UIViewController {
  weak var delegate: (any SKStoreProductViewControllerDelegate)?
  func loadProduct(withParameters: [String: Any], completionBlock: ((Bool, (any Error)?) -> Void)? = nil)
}

protocol SKStoreProductViewControllerDelegate: NSObjectProtocol {
  optional func productViewControllerDidFinish(_ viewController: SKStoreProductViewController)
}
#endif
#if !os(macOS)

class SKOverlay: NSObject {
  enum Position: Int {
    case bottom, bottomRaised
  }
  @objc(SKOverlayConfiguration) class Configuration: NSObject {}
  @objc(SKOverlayAppConfiguration) class AppConfiguration: SKOverlay.Configuration {
    init(appIdentifier: String, position: SKOverlay.Position)
  }
  @objc(SKOverlayAppClipConfiguration) class AppClipConfiguration: SKOverlay.Configuration {
    init(position: SKOverlay.Position)
  }
  init(configuration: SKOverlay.Configuration)
  @objc(presentInScene:) func present(in scene: UIWindowScene)
  @objc(dismissOverlayInScene:) class func dismiss(in scene: UIWindowScene)
}
#endif
