class UICollectionViewLayoutAttributes: NSObject, NSCopying, UIDynamicItem {
  var frame: CGRect
  var bounds: CGRect
  var center: CGPoint
  var size: CGSize
  var transform3D: CATransform3D
  var transform: CGAffineTransform
  var alpha: CGFloat
  var zIndex: Int
  var isHidden: Bool
  var indexPath: IndexPath
  var representedElementCategory: UICollectionView.ElementCategory { get }
  var representedElementKind: String? { get }
  @objc(+layoutAttributesForCellWithIndexPath:) convenience init(forCellWith indexPath: IndexPath)
  @objc(+layoutAttributesForSupplementaryViewOfKind:withIndexPath:) convenience init(forSupplementaryViewOfKind kind: String, with indexPath: IndexPath)
  @objc(+layoutAttributesForDecorationViewOfKind:withIndexPath:) convenience init(forDecorationViewOfKind kind: String, with indexPath: IndexPath)
}

class UICollectionViewLayoutInvalidationContext: NSObject {
  var invalidateEverything: Bool { get }
  var invalidateDataSourceCounts: Bool { get }
  @objc(invalidateItemsAtIndexPaths:) func invalidateItems(at indexPaths: [IndexPath])
  var contentOffsetAdjustment: CGPoint
  var contentSizeAdjustment: CGSize
}

class UICollectionViewFlowLayoutInvalidationContext: UICollectionViewLayoutInvalidationContext {
  var invalidateFlowLayoutDelegateMetrics: Bool
  var invalidateFlowLayoutAttributes: Bool
}

class UICollectionViewUpdateItem: NSObject {
  @_cEnum(UICollectionUpdateAction) enum Action: Int {
    case insert, delete, reload, move, none
  }
  var indexPathBeforeUpdate: IndexPath? { get }
  var indexPathAfterUpdate: IndexPath? { get }
  var updateAction: UICollectionViewUpdateItem.Action { get }
}

class UICollectionViewLayout: NSObject, NSCoding {
  init()
  required init?(coder: NSCoder)
  var collectionView: UICollectionView? { get }
  func invalidateLayout()
  @objc(invalidateLayoutWithContext:) func invalidateLayout(with context: UICollectionViewLayoutInvalidationContext)
  @objc(registerClass:forDecorationViewOfKind:) func register(_ aClass: AnyClass?, forDecorationViewOfKind kind: String)
  @objc(registerNib:forDecorationViewOfKind:) func register(_ nib: UINib?, forDecorationViewOfKind kind: String)
  class var layoutAttributesClass: AnyClass { get }
  class var invalidationContextClass: AnyClass { get }
  @objc(prepareLayout) func prepare()
  @objc(layoutAttributesForElementsInRect:) func layoutAttributesForElements(in rect: CGRect) -> [UICollectionViewLayoutAttributes]?
  @objc(layoutAttributesForItemAtIndexPath:) func layoutAttributesForItem(at indexPath: IndexPath) -> UICollectionViewLayoutAttributes?
  @objc(layoutAttributesForSupplementaryViewOfKind:atIndexPath:) func layoutAttributesForSupplementaryView(ofKind kind: String, at indexPath: IndexPath) -> UICollectionViewLayoutAttributes?
  @objc(layoutAttributesForDecorationViewOfKind:atIndexPath:) func layoutAttributesForDecorationView(ofKind kind: String, at indexPath: IndexPath) -> UICollectionViewLayoutAttributes?
  func shouldInvalidateLayout(forBoundsChange newBounds: CGRect) -> Bool
  func invalidationContext(forBoundsChange newBounds: CGRect) -> UICollectionViewLayoutInvalidationContext
  func shouldInvalidateLayout(forPreferredLayoutAttributes: UICollectionViewLayoutAttributes, withOriginalAttributes: UICollectionViewLayoutAttributes) -> Bool
  func targetContentOffset(forProposedContentOffset: CGPoint, withScrollingVelocity velocity: CGPoint) -> CGPoint
  func targetContentOffset(forProposedContentOffset: CGPoint) -> CGPoint
  var collectionViewContentSize: CGSize { get }
  var flipsHorizontallyInOppositeLayoutDirection: Bool { get }
  func prepare(forCollectionViewUpdates: [UICollectionViewUpdateItem])
  func finalizeCollectionViewUpdates()
  @objc(initialLayoutAttributesForAppearingItemAtIndexPath:) func initialLayoutAttributesForAppearingItem(at indexPath: IndexPath) -> UICollectionViewLayoutAttributes?
  @objc(finalLayoutAttributesForDisappearingItemAtIndexPath:) func finalLayoutAttributesForDisappearingItem(at indexPath: IndexPath) -> UICollectionViewLayoutAttributes?
}

class UICollectionViewFlowLayout: UICollectionViewLayout {
  @_cEnum(UICollectionViewFlowLayoutSectionInsetReference, prefix: UICollectionViewFlowLayoutSectionInset) enum SectionInsetReference: Int {
    case fromContentInset, fromSafeArea, fromLayoutMargins
  }
  @_c(UICollectionViewFlowLayoutAutomaticSize) class let automaticSize: CGSize
  var minimumLineSpacing: CGFloat
  var minimumInteritemSpacing: CGFloat
  var itemSize: CGSize
  var estimatedItemSize: CGSize
  var headerReferenceSize: CGSize
  var footerReferenceSize: CGSize
  var scrollDirection: UICollectionView.ScrollDirection
  var sectionInset: UIEdgeInsets
  var sectionInsetReference: UICollectionViewFlowLayout.SectionInsetReference
  var sectionHeadersPinToVisibleBounds: Bool
  var sectionFootersPinToVisibleBounds: Bool
}

enum UIContentInsetsReference: Int {
  case automatic, none, safeArea, layoutMargins, readableContent
}
typealias UICollectionViewCompositionalLayoutSectionProvider = (Int, any NSCollectionLayoutEnvironment) -> NSCollectionLayoutSection?

class UICollectionViewCompositionalLayoutConfiguration: NSObject, NSCopying {
  var scrollDirection: UICollectionView.ScrollDirection
  var interSectionSpacing: CGFloat
  var boundarySupplementaryItems: [NSCollectionLayoutBoundarySupplementaryItem]
  var contentInsetsReference: UIContentInsetsReference
}

class UICollectionViewCompositionalLayout: UICollectionViewLayout {
  init(section: NSCollectionLayoutSection)
  init(section: NSCollectionLayoutSection, configuration: UICollectionViewCompositionalLayoutConfiguration)
  init(sectionProvider: @escaping UICollectionViewCompositionalLayoutSectionProvider)
  init(sectionProvider: @escaping UICollectionViewCompositionalLayoutSectionProvider, configuration: UICollectionViewCompositionalLayoutConfiguration)
  var configuration: UICollectionViewCompositionalLayoutConfiguration
}

enum UICollectionLayoutSectionOrthogonalScrollingBehavior: Int {
  case none, continuous, continuousGroupLeadingBoundary, paging, groupPaging, groupPagingCentered
}

class NSCollectionLayoutSection: NSObject, NSCopying {
  @objc(+sectionWithGroup:) convenience init(group: NSCollectionLayoutGroup)
  var contentInsets: NSDirectionalEdgeInsets
  var interGroupSpacing: CGFloat
  var contentInsetsReference: UIContentInsetsReference
  var supplementaryContentInsetsReference: UIContentInsetsReference
  var orthogonalScrollingBehavior: UICollectionLayoutSectionOrthogonalScrollingBehavior
  var boundarySupplementaryItems: [NSCollectionLayoutBoundarySupplementaryItem]
  var supplementariesFollowContentInsets: Bool
  var visibleItemsInvalidationHandler: (([any NSCollectionLayoutVisibleItem], CGPoint, any NSCollectionLayoutEnvironment) -> Void)?
  var decorationItems: [NSCollectionLayoutDecorationItem]
}

class NSCollectionLayoutItem: NSObject, NSCopying {
  @objc(+itemWithLayoutSize:) convenience init(layoutSize: NSCollectionLayoutSize)
  @objc(+itemWithLayoutSize:supplementaryItems:) convenience init(layoutSize: NSCollectionLayoutSize, supplementaryItems: [NSCollectionLayoutSupplementaryItem])
  var contentInsets: NSDirectionalEdgeInsets
  var edgeSpacing: NSCollectionLayoutEdgeSpacing?
  var layoutSize: NSCollectionLayoutSize { get }
}

class NSCollectionLayoutGroupCustomItem: NSObject, NSCopying {
  @objc(+customItemWithFrame:) convenience init(frame: CGRect)
  @objc(+customItemWithFrame:zIndex:) convenience init(frame: CGRect, zIndex: Int)
}

class NSCollectionLayoutGroup: NSCollectionLayoutItem {
  @objc(horizontalGroupWithLayoutSize:subitems:) class func horizontal(layoutSize: NSCollectionLayoutSize, subitems: [NSCollectionLayoutItem]) -> Self
  @objc(horizontalGroupWithLayoutSize:subitem:count:) class func horizontal(layoutSize: NSCollectionLayoutSize, subitem: NSCollectionLayoutItem, count: Int) -> Self
  @objc(horizontalGroupWithLayoutSize:repeatingSubitem:count:) class func horizontal(layoutSize: NSCollectionLayoutSize, repeatingSubitem: NSCollectionLayoutItem, count: Int) -> Self
  @objc(verticalGroupWithLayoutSize:subitems:) class func vertical(layoutSize: NSCollectionLayoutSize, subitems: [NSCollectionLayoutItem]) -> Self
  @objc(verticalGroupWithLayoutSize:subitem:count:) class func vertical(layoutSize: NSCollectionLayoutSize, subitem: NSCollectionLayoutItem, count: Int) -> Self
  @objc(verticalGroupWithLayoutSize:repeatingSubitem:count:) class func vertical(layoutSize: NSCollectionLayoutSize, repeatingSubitem: NSCollectionLayoutItem, count: Int) -> Self
  @objc(customGroupWithLayoutSize:itemProvider:) class func custom(layoutSize: NSCollectionLayoutSize, itemProvider: @escaping (any NSCollectionLayoutEnvironment) -> [NSCollectionLayoutGroupCustomItem]) -> Self
  var supplementaryItems: [NSCollectionLayoutSupplementaryItem]
  var interItemSpacing: NSCollectionLayoutSpacing?
  var subitems: [NSCollectionLayoutItem] { get }
}

class NSCollectionLayoutDimension: NSObject, NSCopying {
  @objc(fractionalWidthDimension:) class func fractionalWidth(_ value: CGFloat) -> Self
  @objc(fractionalHeightDimension:) class func fractionalHeight(_ value: CGFloat) -> Self
  @objc(absoluteDimension:) class func absolute(_ value: CGFloat) -> Self
  @objc(estimatedDimension:) class func estimated(_ value: CGFloat) -> Self
  var dimension: CGFloat { get }
}

class NSCollectionLayoutSize: NSObject, NSCopying {
  @objc(+sizeWithWidthDimension:heightDimension:) convenience init(widthDimension: NSCollectionLayoutDimension, heightDimension: NSCollectionLayoutDimension)
  var widthDimension: NSCollectionLayoutDimension { get }
  var heightDimension: NSCollectionLayoutDimension { get }
}

class NSCollectionLayoutSpacing: NSObject, NSCopying {
  @objc(flexibleSpacing:) class func flexible(_ value: CGFloat) -> Self
  @objc(fixedSpacing:) class func fixed(_ value: CGFloat) -> Self
  var spacing: CGFloat { get }
}

class NSCollectionLayoutEdgeSpacing: NSObject, NSCopying {
  @objc(+spacingForLeading:top:trailing:bottom:) convenience init(leading: NSCollectionLayoutSpacing?, top: NSCollectionLayoutSpacing?, trailing: NSCollectionLayoutSpacing?, bottom: NSCollectionLayoutSpacing?)
}

class NSCollectionLayoutSupplementaryItem: NSCollectionLayoutItem {
  @objc(+supplementaryItemWithLayoutSize:elementKind:containerAnchor:) convenience init(layoutSize: NSCollectionLayoutSize, elementKind: String, containerAnchor: NSCollectionLayoutAnchor)
  var zIndex: Int
  var elementKind: String { get }
  @objc(+supplementaryItemWithLayoutSize:elementKind:containerAnchor:itemAnchor:) convenience init(layoutSize: NSCollectionLayoutSize, elementKind: String, containerAnchor: NSCollectionLayoutAnchor, itemAnchor: NSCollectionLayoutAnchor)
}

class NSCollectionLayoutBoundarySupplementaryItem: NSCollectionLayoutSupplementaryItem {
  @objc(+boundarySupplementaryItemWithLayoutSize:elementKind:alignment:) convenience init(layoutSize: NSCollectionLayoutSize, elementKind: String, alignment: NSRectAlignment)
  @objc(+boundarySupplementaryItemWithLayoutSize:elementKind:alignment:absoluteOffset:) convenience init(layoutSize: NSCollectionLayoutSize, elementKind: String, alignment: NSRectAlignment, absoluteOffset: CGPoint)
  var extendsBoundary: Bool
  var pinToVisibleBounds: Bool
}

class NSCollectionLayoutDecorationItem: NSCollectionLayoutItem {
  @objc(backgroundDecorationItemWithElementKind:) class func background(elementKind: String) -> Self
  var zIndex: Int
}

class NSCollectionLayoutAnchor: NSObject, NSCopying {
  @objc(+layoutAnchorWithEdges:) convenience init(edges: NSDirectionalRectEdge)
  @objc(+layoutAnchorWithEdges:absoluteOffset:) convenience init(edges: NSDirectionalRectEdge, absoluteOffset: CGPoint)
  @objc(+layoutAnchorWithEdges:fractionalOffset:) convenience init(edges: NSDirectionalRectEdge, fractionalOffset: CGPoint)
}

protocol NSCollectionLayoutContainer: NSObjectProtocol {
  var contentSize: CGSize { get }
  var effectiveContentSize: CGSize { get }
  var contentInsets: NSDirectionalEdgeInsets { get }
  var effectiveContentInsets: NSDirectionalEdgeInsets { get }
}

protocol NSCollectionLayoutEnvironment: NSObjectProtocol {
  var container: any NSCollectionLayoutContainer { get }
  var traitCollection: UITraitCollection { get }
}

protocol NSCollectionLayoutVisibleItem: NSObjectProtocol, UIDynamicItem {
  var alpha: CGFloat { get set }
  var zIndex: Int { get set }
  var isHidden: Bool { get set }
  var center: CGPoint { get set }
  var transform: CGAffineTransform { get set }
  var indexPath: IndexPath { get }
  var frame: CGRect { get }
  var bounds: CGRect { get }
  var representedElementCategory: UICollectionView.ElementCategory { get }
  var representedElementKind: String? { get }
}

class UICollectionViewTransitionLayout: UICollectionViewLayout {
  var transitionProgress: CGFloat
}

class UICollectionViewFocusUpdateContext: UIFocusUpdateContext {
  var previouslyFocusedIndexPath: IndexPath? { get }
  var nextFocusedIndexPath: IndexPath? { get }
}
