struct Product: Identifiable, Hashable {
  typealias ID = String
  struct ProductType: RawRepresentable, Hashable {
    let rawValue: String
    static var consumable: Product.ProductType
    static var nonConsumable: Product.ProductType
    static var nonRenewable: Product.ProductType
    static var autoRenewable: Product.ProductType
  }
  struct PurchaseOption: Hashable {
    static func appAccountToken(_ token: UUID) -> Product.PurchaseOption
    static func quantity(_ value: Int) -> Product.PurchaseOption
    static func simulatesAskToBuyInSandbox(_ flag: Bool) -> Product.PurchaseOption
  }
  enum PurchaseResult {
    case success(VerificationResult<Transaction>)
    case userCancelled, pending
  }
  enum PurchaseError: Error, Hashable, LocalizedError {
    case invalidQuantity, productUnavailable, purchaseNotAllowed, ineligibleForOffer, invalidOfferIdentifier, invalidOfferPrice, invalidOfferSignature, missingOfferParameters
  }
  struct SubscriptionPeriod: Hashable {
    enum Unit: Hashable, Comparable {
      case day, week, month, year
    }
    let unit: Unit
    let value: Int
  }
  struct SubscriptionOffer: Hashable {
    struct OfferType: RawRepresentable, Hashable {
      let rawValue: String
      static let introductory, promotional: OfferType
    }
    struct PaymentMode: RawRepresentable, Hashable {
      let rawValue: String
      static let payAsYouGo, payUpFront, freeTrial: PaymentMode
    }
    let id: String?
    let type: OfferType
    let price: Decimal
    let displayPrice: String
    let period: Product.SubscriptionPeriod
    let periodCount: Int
    let paymentMode: PaymentMode
  }
  struct SubscriptionInfo: Hashable {
    struct RenewalState: RawRepresentable, Hashable {
      let rawValue: Int
      static let subscribed, expired, inBillingRetryPeriod, inGracePeriod, revoked: RenewalState
    }
    struct RenewalInfo: Hashable {
      let originalTransactionID: UInt64
      let currentProductID: String
      let willAutoRenew, isInBillingRetry: Bool
      let autoRenewPreference: String?
      let gracePeriodExpirationDate: Date?
      var renewalDate: Date? { get }
    }
    struct Status: Hashable {
      struct Statuses: AsyncSequence {
        typealias Element = Product.SubscriptionInfo.Status
        struct AsyncIterator: AsyncIteratorProtocol {
          mutating func next() async -> Product.SubscriptionInfo.Status?
        }
        func makeAsyncIterator() -> AsyncIterator
      }
      let state: RenewalState
      let transaction: VerificationResult<Transaction>
      let renewalInfo: VerificationResult<RenewalInfo>
      static var updates: Statuses { get }
    }
    let introductoryOffer: Product.SubscriptionOffer?
    let promotionalOffers: [Product.SubscriptionOffer]
    let subscriptionGroupID: String
    let subscriptionPeriod: Product.SubscriptionPeriod
    var isEligibleForIntroOffer: Bool { get async }
    var status: [Status] { get async throws }
    static func isEligibleForIntroOffer(for groupID: String) async -> Bool
    static func status(for groupID: String) async throws -> [Status]
    static func status(transactionID: UInt64) async throws -> Status?
  }
  let id, displayName, description, displayPrice: String
  let type: Product.ProductType
  let price: Decimal
  let isFamilyShareable: Bool
  let subscription: Product.SubscriptionInfo?
  var priceFormatStyle: Decimal.FormatStyle.Currency { get }
  var latestTransaction: VerificationResult<Transaction>? { get async }
  var currentEntitlement: VerificationResult<Transaction>? { get async }
  static func products<Identifiers: Collection>(for identifiers: Identifiers) async throws -> [Product] where Identifiers.Element == String
  func purchase(options: Set<Product.PurchaseOption> = []) async throws -> Product.PurchaseResult
  #if os(macOS)
  func purchase(confirmIn window: NSWindow, options: Set<Product.PurchaseOption> = []) async throws -> Product.PurchaseResult
  #else
  func purchase(confirmIn scene: some UIScene, options: Set<Product.PurchaseOption> = []) async throws -> Product.PurchaseResult
  func purchase(confirmIn viewController: UIViewController, options: Set<Product.PurchaseOption> = []) async throws -> Product.PurchaseResult
  #endif
}

enum VerificationResult<SignedType> {
  enum VerificationError: Error, Hashable, LocalizedError {
    case revokedCertificate, invalidCertificateChain, invalidDeviceVerification, invalidEncoding, invalidSignature, missingRequiredProperties
  }
  case unverified(SignedType, VerificationResult<SignedType>.VerificationError)
  case verified(SignedType)
  var payloadValue: SignedType { get throws }
  var unsafePayloadValue: SignedType { get }
}

extension VerificationResult where SignedType == Transaction {
  var jwsRepresentation: String { get }
}

struct Transaction: Identifiable, Hashable {
  typealias ID = UInt64
  struct Transactions: AsyncSequence {
    typealias Element = VerificationResult<Transaction>
    struct AsyncIterator: AsyncIteratorProtocol {
      mutating func next() async -> VerificationResult<Transaction>?
    }
    func makeAsyncIterator() -> AsyncIterator
  }
  struct OfferType: RawRepresentable, Hashable {
    let rawValue: Int
    static let introductory, promotional, code: OfferType
  }
  struct RevocationReason: RawRepresentable, Hashable {
    let rawValue: Int
    static let developerIssue, other: RevocationReason
  }
  struct OwnershipType: RawRepresentable, Hashable {
    let rawValue: String
    static let purchased, familyShared: OwnershipType
  }
  let id, originalID: UInt64
  let productID, appBundleID: String
  let subscriptionGroupID, webOrderLineItemID: String?
  let purchaseDate, originalPurchaseDate, signedDate: Date
  let expirationDate, revocationDate: Date?
  let purchasedQuantity: Int
  let isUpgraded: Bool
  var offerType: OfferType? { get }
  let revocationReason: RevocationReason?
  let productType: Product.ProductType
  let appAccountToken: UUID?
  let environment: AppStore.Environment
  let ownershipType: OwnershipType
  var jsonRepresentation: Data { get }
  var price: Decimal? { get }
  var subscriptionStatus: Product.SubscriptionInfo.Status? { get async }
  static var all: Transactions { get }
  static var currentEntitlements: Transactions { get }
  static var updates: Transactions { get }
  static var unfinished: Transactions { get }
  static func latest(for productID: String) async -> VerificationResult<Transaction>?
  static func currentEntitlement(for productID: String) async -> VerificationResult<Transaction>?
  func finish() async
}

struct AppTransaction: Hashable {
  let appVersion, originalAppVersion, bundleID: String
  let originalPurchaseDate: Date
  let environment: AppStore.Environment
  static var shared: VerificationResult<AppTransaction> { get async throws }
}

struct Storefront: Identifiable {
  let countryCode, id: String
  static var current: Storefront? { get async }
}

enum AppStore {
  struct Environment: RawRepresentable, Hashable {
    let rawValue: String
    static let production, sandbox, xcode: AppStore.Environment
  }
  static var canMakePayments: Bool { get }
  static func sync() async throws
  #if os(macOS)
  static func requestReview(in controller: NSViewController)
  #else
  static func requestReview(in scene: UIWindowScene)
  static func showManageSubscriptions(in scene: UIWindowScene) async throws
  static func showManageSubscriptions(in scene: UIWindowScene, subscriptionGroupID: String) async throws
  static func presentOfferCodeRedeemSheet(in scene: UIWindowScene) async throws
  #endif
}

enum StoreKitError: Error, LocalizedError {
  case unknown, userCancelled, notAvailableInStorefront, notEntitled, unsupported
  case networkError(URLError)
  case systemError(any Error)
}
