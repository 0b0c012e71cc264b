struct VideoPlayer<VideoOverlay: View>: View { init(player: AVPlayer?, @ViewBuilder videoOverlay: () -> VideoOverlay) }
extension VideoPlayer where VideoOverlay == EmptyView { init(player: AVPlayer?) }
