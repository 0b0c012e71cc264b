protocol UNNotificationContentExtension: NSObjectProtocol {
  @objc(didReceiveNotification:) func didReceive(_ notification: UNNotification)
}
