typealias SystemSoundID = UInt32
@_usr(c:@Ea@kSystemSoundID_Vibrate@kSystemSoundID_Vibrate) var kSystemSoundID_Vibrate: SystemSoundID { get }
@discardableResult func AudioServicesCreateSystemSoundID(_ url: CFURL, _ soundID: UnsafeMutablePointer<SystemSoundID>) -> OSStatus
@discardableResult func AudioServicesDisposeSystemSoundID(_ soundID: SystemSoundID) -> OSStatus
func AudioServicesPlaySystemSound(_ soundID: SystemSoundID)
func AudioServicesPlayAlertSound(_ soundID: SystemSoundID)
func AudioServicesPlaySystemSoundWithCompletion(_ soundID: SystemSoundID, _ completion: (() -> Void)?)
func AudioServicesPlayAlertSoundWithCompletion(_ soundID: SystemSoundID, _ completion: (() -> Void)?)
