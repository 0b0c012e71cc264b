struct WebView: View {
  struct BackForwardNavigationGesturesBehavior { static let automatic, enabled, disabled: BackForwardNavigationGesturesBehavior }
  struct MagnificationGesturesBehavior { static let automatic, enabled, disabled: MagnificationGesturesBehavior }
  struct LinkPreviewBehavior { static let automatic, enabled, disabled: LinkPreviewBehavior }
  init(_ page: WebPage)
  init(url: URL?)
}
extension View {
  func webViewBackForwardNavigationGestures(_ value: WebView.BackForwardNavigationGesturesBehavior) -> some View
  func webViewMagnificationGestures(_ value: WebView.MagnificationGesturesBehavior) -> some View
  func webViewLinkPreviews(_ value: WebView.LinkPreviewBehavior) -> some View
  func webViewContentBackground(_ visibility: Visibility) -> some View
}
