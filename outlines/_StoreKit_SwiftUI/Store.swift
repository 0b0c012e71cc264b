struct RequestReviewAction { func callAsFunction() }
struct PurchaseAction {
  func callAsFunction(_ product: Product, options: Set<Product.PurchaseOption> = []) async throws -> Product.PurchaseResult
}
extension EnvironmentValues {
  var requestReview: RequestReviewAction { get }
  var purchase: PurchaseAction { get }
}
struct ProductView<Icon: View, PlaceholderIcon: View>: View {
  init(id productID: Product.ID, prefersPromotionalIcon: Bool = false) where Icon == EmptyView, PlaceholderIcon == EmptyView
  init(_ product: Product, prefersPromotionalIcon: Bool = false) where Icon == EmptyView, PlaceholderIcon == EmptyView
  init(id productID: Product.ID, prefersPromotionalIcon: Bool = false, @ViewBuilder icon: () -> Icon) where PlaceholderIcon == AutomaticProductPlaceholderIcon
  init(id productID: Product.ID, prefersPromotionalIcon: Bool = false, @ViewBuilder icon: () -> Icon, @ViewBuilder placeholderIcon: () -> PlaceholderIcon)
  init(_ product: Product, prefersPromotionalIcon: Bool = false, @ViewBuilder icon: () -> Icon) where PlaceholderIcon == EmptyView
}
struct AutomaticProductPlaceholderIcon: View {}
struct AutomaticSubscriptionStoreMarketingContent: View {}
struct StoreView<Icon: View, PlaceholderIcon: View>: View {
  init(ids productIDs: some Collection<Product.ID>, prefersPromotionalIcon: Bool = false) where Icon == EmptyView, PlaceholderIcon == EmptyView
  init(products: some Collection<Product>, prefersPromotionalIcon: Bool = false) where Icon == EmptyView, PlaceholderIcon == EmptyView
}
struct SubscriptionStoreView<Content: View>: View {
  init(groupID: String, visibleRelationships: Product.SubscriptionRelationship = .all) where Content == AutomaticSubscriptionStoreMarketingContent
  init(productIDs: some Collection<Product.ID>) where Content == AutomaticSubscriptionStoreMarketingContent
  init(subscriptions: some Collection<Product>) where Content == AutomaticSubscriptionStoreMarketingContent
  init(groupID: String, visibleRelationships: Product.SubscriptionRelationship = .all, @ViewBuilder marketingContent: () -> Content)
  init(productIDs: some Collection<Product.ID>, @ViewBuilder marketingContent: () -> Content)
  init(subscriptions: some Collection<Product>, @ViewBuilder marketingContent: () -> Content)
}
struct StoreButtonKind {
  static var cancellation: StoreButtonKind { get }
  static var restorePurchases: StoreButtonKind { get }
  static var redeemCode: StoreButtonKind { get }
  static var signIn: StoreButtonKind { get }
  static var policies: StoreButtonKind { get }
}
protocol ProductViewStyle {}
struct AutomaticProductViewStyle: ProductViewStyle { init() }
extension ProductViewStyle where Self == AutomaticProductViewStyle { static var automatic: AutomaticProductViewStyle { get } }
struct CompactProductViewStyle: ProductViewStyle { init() }
extension ProductViewStyle where Self == CompactProductViewStyle { static var compact: CompactProductViewStyle { get } }
struct RegularProductViewStyle: ProductViewStyle { init() }
extension ProductViewStyle where Self == RegularProductViewStyle { static var regular: RegularProductViewStyle { get } }
struct LargeProductViewStyle: ProductViewStyle { init() }
extension ProductViewStyle where Self == LargeProductViewStyle { static var large: LargeProductViewStyle { get } }
extension View {
  func manageSubscriptionsSheet(isPresented: Binding<Bool>) -> some View
  func manageSubscriptionsSheet(isPresented: Binding<Bool>, subscriptionGroupID: String) -> some View
  func offerCodeRedemption(isPresented: Binding<Bool>, onCompletion: @escaping @MainActor (Result<Void, any Error>) -> Void = _) -> some View
  func storeButton(_ visibility: Visibility, for buttonKinds: StoreButtonKind...) -> some View
  func productViewStyle(_ style: some ProductViewStyle) -> some View
  func onInAppPurchaseStart(perform action: ((Product) async -> Void)?) -> some View
  func onInAppPurchaseCompletion(perform action: ((Product, Result<Product.PurchaseResult, any Error>) async -> Void)?) -> some View
}
#if !os(macOS)
extension View {
  func appStoreOverlay(isPresented: Binding<Bool>, configuration: @escaping () -> SKOverlay.Configuration) -> some View
}
#endif
