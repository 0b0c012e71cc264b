enum EKAuthorizationStatus: Int {
  case notDetermined, restricted, denied, fullAccess, writeOnly, authorized
}

enum EKEntityType: UInt {
  case event, reminder
}

enum EKSpan: Int {
  case thisEvent, futureEvents
}

enum EKRecurrenceFrequency: Int {
  case daily, weekly, monthly, yearly
}

enum EKWeekday: Int {
  case sunday, monday, tuesday, wednesday, thursday, friday, saturday
}

enum EKSourceType: Int {
  case local, exchange, calDAV, mobileMe, subscribed, birthdays
}

enum EKCalendarType: Int {
  case local, calDAV, exchange, subscription, birthday
}

enum EKEventStatus: Int {
  case none, confirmed, tentative, canceled
}

enum EKEventAvailability: Int {
  case notSupported, busy, free, tentative, unavailable
}

enum EKParticipantStatus: Int {
  case unknown, pending, accepted, declined, tentative, delegated, completed, inProcess
}

enum EKParticipantType: Int {
  case unknown, person, room, resource, group
}

extension NSNotification.Name {
  @_c(EKEventStoreChangedNotification) static let EKEventStoreChanged: NSNotification.Name
}

class EKEventStore: NSObject {
  @objc(authorizationStatusForEntityType:) class func authorizationStatus(for entityType: EKEntityType) -> EKAuthorizationStatus
  init()
  func requestFullAccessToEvents(completion: @escaping (Bool, (any Error)?) -> Void)
  @objc(requestFullAccessToEventsWithCompletion:) func requestFullAccessToEvents() async throws -> Bool
  func requestWriteOnlyAccessToEvents(completion: @escaping (Bool, (any Error)?) -> Void)
  @objc(requestWriteOnlyAccessToEventsWithCompletion:) func requestWriteOnlyAccessToEvents() async throws -> Bool
  func requestFullAccessToReminders(completion: @escaping (Bool, (any Error)?) -> Void)
  @objc(requestFullAccessToRemindersWithCompletion:) func requestFullAccessToReminders() async throws -> Bool
  @objc(requestAccessToEntityType:completion:) func requestAccess(to entityType: EKEntityType, completion: @escaping (Bool, (any Error)?) -> Void)
  @objc(requestAccessToEntityType:completion:) func requestAccess(to entityType: EKEntityType) async throws -> Bool
  var sources: [EKSource] { get }
  @objc(calendarsForEntityType:) func calendars(for entityType: EKEntityType) -> [EKCalendar]
  var defaultCalendarForNewEvents: EKCalendar? { get }
  func defaultCalendarForNewReminders() -> EKCalendar?
  func calendar(withIdentifier: String) -> EKCalendar?
  @objc(saveCalendar:commit:error:) func saveCalendar(_ calendar: EKCalendar, commit: Bool) throws
  @objc(removeCalendar:commit:error:) func removeCalendar(_ calendar: EKCalendar, commit: Bool) throws
  func calendarItem(withIdentifier: String) -> EKCalendarItem?
  @objc(saveEvent:span:error:) func save(_ event: EKEvent, span: EKSpan) throws
  @objc(removeEvent:span:error:) func remove(_ event: EKEvent, span: EKSpan) throws
  @objc(saveEvent:span:commit:error:) func save(_ event: EKEvent, span: EKSpan, commit: Bool) throws
  @objc(removeEvent:span:commit:error:) func remove(_ event: EKEvent, span: EKSpan, commit: Bool) throws
  func event(withIdentifier: String) -> EKEvent?
  @objc(eventsMatchingPredicate:) func events(matching predicate: NSPredicate) -> [EKEvent]
  @objc(predicateForEventsWithStartDate:endDate:calendars:) func predicateForEvents(withStart startDate: Date, end endDate: Date, calendars: [EKCalendar]?) -> NSPredicate
  @objc(saveReminder:commit:error:) func save(_ reminder: EKReminder, commit: Bool) throws
  @objc(removeReminder:commit:error:) func remove(_ reminder: EKReminder, commit: Bool) throws
  @objc(fetchRemindersMatchingPredicate:completion:) @discardableResult func fetchReminders(matching predicate: NSPredicate, completion: @escaping ([EKReminder]?) -> Void) -> Any
  @objc(predicateForRemindersInCalendars:) func predicateForReminders(in calendars: [EKCalendar]?) -> NSPredicate
  func predicateForIncompleteReminders(withDueDateStarting: Date?, ending: Date?, calendars: [EKCalendar]?) -> NSPredicate
  @objc(commit:) func commit() throws
  func reset()
  func refreshSourcesIfNecessary()
}

class EKObject: NSObject {
  var hasChanges: Bool { get }
  var isNew: Bool { get }
}

class EKSource: EKObject {
  var sourceIdentifier: String { get }
  var title: String { get }
  var sourceType: EKSourceType { get }
}

class EKCalendar: EKObject {
  @objc(+calendarForEntityType:eventStore:) convenience init(for entityType: EKEntityType, eventStore: EKEventStore)
  var source: EKSource!
  var calendarIdentifier: String { get }
  var title: String
  var type: EKCalendarType { get }
  var allowsContentModifications: Bool { get }
  var isSubscribed: Bool { get }
  var isImmutable: Bool { get }
  @objc(CGColor) var cgColor: CGColor!
}

class EKCalendarItem: EKObject {
  var calendar: EKCalendar!
  var calendarItemIdentifier: String { get }
  var calendarItemExternalIdentifier: String! { get }
  var title: String!
  var location: String?
  var notes: String?
  @objc(URL) var url: URL?
  var lastModifiedDate: Date? { get }
  var creationDate: Date? { get }
  var timeZone: TimeZone?
  var hasAlarms: Bool { get }
  var hasRecurrenceRules: Bool { get }
  var hasAttendees: Bool { get }
  var hasNotes: Bool { get }
  var attendees: [EKParticipant]? { get }
  var alarms: [EKAlarm]?
  func addAlarm(_ alarm: EKAlarm)
  func removeAlarm(_ alarm: EKAlarm)
  var recurrenceRules: [EKRecurrenceRule]?
  func addRecurrenceRule(_ recurrenceRule: EKRecurrenceRule)
}

class EKEvent: EKCalendarItem {
  @objc(+eventWithEventStore:) convenience init(eventStore: EKEventStore)
  var eventIdentifier: String! { get }
  var isAllDay: Bool
  var startDate: Date!
  var endDate: Date!
  var structuredLocation: EKStructuredLocation?
  var organizer: EKParticipant? { get }
  var availability: EKEventAvailability
  var status: EKEventStatus { get }
}

class EKReminder: EKCalendarItem {
  @objc(+reminderWithEventStore:) convenience init(eventStore: EKEventStore)
  var startDateComponents: DateComponents?
  var dueDateComponents: DateComponents?
  var isCompleted: Bool
  var completionDate: Date?
  var priority: Int
}

class EKParticipant: EKObject, NSCopying {
  @objc(URL) var url: URL { get }
  var name: String? { get }
  var participantStatus: EKParticipantStatus { get }
  var participantType: EKParticipantType { get }
  var isCurrentUser: Bool { get }
}

class EKAlarm: EKObject, NSCopying {
  @objc(+alarmWithAbsoluteDate:) convenience init(absoluteDate: Date)
  @objc(+alarmWithRelativeOffset:) convenience init(relativeOffset: TimeInterval)
  var relativeOffset: TimeInterval
  var absoluteDate: Date?
}

class EKStructuredLocation: EKObject, NSCopying {
  @objc(+locationWithTitle:) convenience init(title: String)
  var title: String?
  var geoLocation: CLLocation?
}

class EKRecurrenceEnd: NSObject, NSCopying {
  @objc(+recurrenceEndWithEndDate:) convenience init(end date: Date)
  @objc(+recurrenceEndWithOccurrenceCount:) convenience init(occurrenceCount: Int)
  var endDate: Date? { get }
}

class EKRecurrenceRule: EKObject, NSCopying {
  @objc(initRecurrenceWithFrequency:interval:end:) init(recurrenceWith: EKRecurrenceFrequency, interval: Int, end: EKRecurrenceEnd?)
  var recurrenceEnd: EKRecurrenceEnd?
  var frequency: EKRecurrenceFrequency { get }
  var interval: Int { get }
  @objc(initRecurrenceWithFrequency:interval:daysOfTheWeek:daysOfTheMonth:monthsOfTheYear:weeksOfTheYear:daysOfTheYear:setPositions:end:) init(recurrenceWith: EKRecurrenceFrequency, interval: Int, daysOfTheWeek: [EKRecurrenceDayOfWeek]?, daysOfTheMonth: [NSNumber]?, monthsOfTheYear: [NSNumber]?, weeksOfTheYear: [NSNumber]?, daysOfTheYear: [NSNumber]?, setPositions: [NSNumber]?, end: EKRecurrenceEnd?)
  var daysOfTheWeek: [EKRecurrenceDayOfWeek]? { get }
}

class EKRecurrenceDayOfWeek: NSObject, NSCopying {
  @objc(+dayOfWeek:) convenience init(_ dayOfTheWeek: EKWeekday)
  @objc(+dayOfWeek:weekNumber:) convenience init(_ dayOfTheWeek: EKWeekday, weekNumber: Int)
  var dayOfTheWeek: EKWeekday { get }
}
