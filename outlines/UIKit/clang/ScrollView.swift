class UIScrollView: UIView, NSCoding, UIFocusItemScrollableContainer {
  enum IndicatorStyle: Int {
    case `default`, black, white
  }
  enum KeyboardDismissMode: Int {
    case none, onDrag, interactive, onDragWithAccessory, interactiveWithAccessory
  }
  @_cEnum(UIScrollViewContentInsetAdjustmentBehavior, prefix: UIScrollViewContentInsetAdjustment) enum ContentInsetAdjustmentBehavior: Int {
    case automatic, scrollableAxes, never, always
  }
  @_cTypedef struct DecelerationRate: Hashable, RawRepresentable {
    let rawValue: CGFloat
    static let normal, fast: DecelerationRate
  }
  var contentOffset: CGPoint
  var contentSize: CGSize
  var contentInset: UIEdgeInsets
  var verticalScrollIndicatorInsets: UIEdgeInsets
  var horizontalScrollIndicatorInsets: UIEdgeInsets
  var scrollIndicatorInsets: UIEdgeInsets
  var adjustedContentInset: UIEdgeInsets { get }
  func adjustedContentInsetDidChange()
  var contentInsetAdjustmentBehavior: UIScrollView.ContentInsetAdjustmentBehavior
  var contentLayoutGuide: UILayoutGuide { get }
  var frameLayoutGuide: UILayoutGuide { get }
  weak var delegate: (any UIScrollViewDelegate)?
  var automaticallyAdjustsScrollIndicatorInsets: Bool
  var isDirectionalLockEnabled: Bool
  var bounces: Bool
  var alwaysBounceVertical: Bool
  var alwaysBounceHorizontal: Bool
  var isPagingEnabled: Bool
  var isScrollEnabled: Bool
  var showsVerticalScrollIndicator: Bool
  var showsHorizontalScrollIndicator: Bool
  var delaysContentTouches: Bool
  var canCancelContentTouches: Bool
  var bouncesZoom: Bool
  var scrollsToTop: Bool
  var indicatorStyle: UIScrollView.IndicatorStyle
  var decelerationRate: UIScrollView.DecelerationRate
  func setContentOffset(_ contentOffset: CGPoint, animated: Bool)
  func scrollRectToVisible(_ rect: CGRect, animated: Bool)
  func flashScrollIndicators()
  var isTracking: Bool { get }
  var isDragging: Bool { get }
  var isDecelerating: Bool { get }
  var isZooming: Bool { get }
  var isZoomBouncing: Bool { get }
  @objc(touchesShouldBegin:withEvent:inContentView:) func touchesShouldBegin(_ touches: Set<UITouch>, with event: UIEvent?, in contentView: UIView) -> Bool
  @objc(touchesShouldCancelInContentView:) func touchesShouldCancel(in contentView: UIView) -> Bool
  var minimumZoomScale: CGFloat
  var maximumZoomScale: CGFloat
  var zoomScale: CGFloat
  func setZoomScale(_ scale: CGFloat, animated: Bool)
  @objc(zoomToRect:animated:) func zoom(to rect: CGRect, animated: Bool)
  var panGestureRecognizer: UIPanGestureRecognizer { get }
  var pinchGestureRecognizer: UIPinchGestureRecognizer? { get }
  var keyboardDismissMode: UIScrollView.KeyboardDismissMode
  var refreshControl: UIRefreshControl?
  func stopScrollingAndZooming()
  var topEdgeEffect: UIScrollEdgeEffect { get }
  var bottomEdgeEffect: UIScrollEdgeEffect { get }
  var leftEdgeEffect: UIScrollEdgeEffect { get }
  var rightEdgeEffect: UIScrollEdgeEffect { get }
  var bouncesHorizontally: Bool
  var bouncesVertically: Bool
}

protocol UIFocusItemScrollableContainer: NSObjectProtocol {
  var visibleSize: CGSize { get }
}

protocol UIScrollViewDelegate: NSObjectProtocol {
  optional func scrollViewDidScroll(_ scrollView: UIScrollView)
  optional func scrollViewDidZoom(_ scrollView: UIScrollView)
  optional func scrollViewWillBeginDragging(_ scrollView: UIScrollView)
  optional func scrollViewWillEndDragging(_ scrollView: UIScrollView, withVelocity velocity: CGPoint, targetContentOffset: UnsafeMutablePointer<CGPoint>)
  optional func scrollViewDidEndDragging(_ scrollView: UIScrollView, willDecelerate decelerate: Bool)
  optional func scrollViewWillBeginDecelerating(_ scrollView: UIScrollView)
  optional func scrollViewDidEndDecelerating(_ scrollView: UIScrollView)
  optional func scrollViewDidEndScrollingAnimation(_ scrollView: UIScrollView)
  @objc(viewForZoomingInScrollView:) optional func viewForZooming(in scrollView: UIScrollView) -> UIView?
  @objc(scrollViewWillBeginZooming:withView:) optional func scrollViewWillBeginZooming(_ scrollView: UIScrollView, with view: UIView?)
  @objc(scrollViewDidEndZooming:withView:atScale:) optional func scrollViewDidEndZooming(_ scrollView: UIScrollView, with view: UIView?, atScale scale: CGFloat)
  optional func scrollViewShouldScrollToTop(_ scrollView: UIScrollView) -> Bool
  optional func scrollViewDidScrollToTop(_ scrollView: UIScrollView)
  optional func scrollViewDidChangeAdjustedContentInset(_ scrollView: UIScrollView)
}

class UIScrollEdgeEffect: NSObject {
  @objc(UIScrollEdgeEffectStyle) class Style: NSObject {
    @objc(automaticStyle) class var automatic: UIScrollEdgeEffect.Style { get }
    @objc(softStyle) class var soft: UIScrollEdgeEffect.Style { get }
    @objc(hardStyle) class var hard: UIScrollEdgeEffect.Style { get }
  }
  var style: UIScrollEdgeEffect.Style
  var isHidden: Bool
}
