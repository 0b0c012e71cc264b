typealias socklen_t = UInt32
typealias in_addr_t = UInt32
typealias in_port_t = UInt16
@_cMacro let AF_UNSPEC, AF_UNIX, AF_INET, AF_INET6, PF_INET, SOCK_RAW, SOL_SOCKET, SO_REUSEADDR, SO_REUSEPORT: Int32
@_cMacro let SO_KEEPALIVE, SO_BROADCAST, SO_RCVTIMEO, SO_SNDTIMEO, SO_RCVBUF, SO_SNDBUF, SO_ERROR, SOMAXCONN: Int32
@_cMacro let SHUT_RD, SHUT_WR, SHUT_RDWR, MSG_PEEK, MSG_DONTWAIT, IPPROTO_IP, IPPROTO_IPV6, IPPROTO_ICMP: Int32
@_cMacro let TCP_NODELAY, INET_ADDRSTRLEN, INET6_ADDRSTRLEN, NI_MAXHOST, NI_NUMERICHOST, AI_PASSIVE: Int32
@_cMacro let INADDR_ANY, INADDR_LOOPBACK: UInt32

struct in_addr {
  var s_addr: in_addr_t
}

struct in6_addr {}

struct sockaddr_in6 {
  var sin6_len: UInt8
  var sin6_family: sa_family_t
  var sin6_port: in_port_t
  var sin6_flowinfo: UInt32
  var sin6_addr: in6_addr
  var sin6_scope_id: UInt32
}

struct sockaddr_storage {
  var ss_len: UInt8
  var ss_family: sa_family_t
}

struct addrinfo {
  var ai_flags: Int32
  var ai_family: Int32
  var ai_socktype: Int32
  var ai_protocol: Int32
  var ai_addrlen: socklen_t
  var ai_canonname: UnsafeMutablePointer<CChar>!
  var ai_addr: UnsafeMutablePointer<sockaddr>!
  var ai_next: UnsafeMutablePointer<addrinfo>!
}

struct ifaddrs {
  var ifa_next: UnsafeMutablePointer<ifaddrs>!
  var ifa_name: UnsafeMutablePointer<CChar>!
  var ifa_flags: UInt32
  var ifa_addr: UnsafeMutablePointer<sockaddr>!
  var ifa_netmask: UnsafeMutablePointer<sockaddr>!
  var ifa_dstaddr: UnsafeMutablePointer<sockaddr>!
  var ifa_data: UnsafeMutableRawPointer!
}

struct if_data {
  var ifi_ipackets: UInt32
  var ifi_opackets: UInt32
  var ifi_ibytes: UInt32
  var ifi_obytes: UInt32
}

func socket(_ domain: Int32, _ type: Int32, _ protocol: Int32) -> Int32
func bind(_ socket: Int32, _ address: UnsafePointer<sockaddr>!, _ length: socklen_t) -> Int32
func connect(_ socket: Int32, _ address: UnsafePointer<sockaddr>!, _ length: socklen_t) -> Int32
func accept(_ socket: Int32, _ address: UnsafeMutablePointer<sockaddr>!, _ length: UnsafeMutablePointer<socklen_t>!) -> Int32
func getsockname(_ socket: Int32, _ address: UnsafeMutablePointer<sockaddr>!, _ length: UnsafeMutablePointer<socklen_t>!) -> Int32
func getpeername(_ socket: Int32, _ address: UnsafeMutablePointer<sockaddr>!, _ length: UnsafeMutablePointer<socklen_t>!) -> Int32
@discardableResult func listen(_ socket: Int32, _ backlog: Int32) -> Int32
@discardableResult func shutdown(_ socket: Int32, _ how: Int32) -> Int32
@discardableResult func send(_ socket: Int32, _ buffer: UnsafeRawPointer!, _ length: Int, _ flags: Int32) -> Int
@discardableResult func recv(_ socket: Int32, _ buffer: UnsafeMutableRawPointer!, _ length: Int, _ flags: Int32) -> Int
@discardableResult func sendto(_ socket: Int32, _ buffer: UnsafeRawPointer!, _ length: Int, _ flags: Int32, _ address: UnsafePointer<sockaddr>!, _ addressLength: socklen_t) -> Int
func recvfrom(_ socket: Int32, _ buffer: UnsafeMutableRawPointer!, _ length: Int, _ flags: Int32, _ address: UnsafeMutablePointer<sockaddr>!, _ addressLength: UnsafeMutablePointer<socklen_t>!) -> Int
@discardableResult func setsockopt(_ socket: Int32, _ level: Int32, _ name: Int32, _ value: UnsafeRawPointer!, _ length: socklen_t) -> Int32
@discardableResult func getsockopt(_ socket: Int32, _ level: Int32, _ name: Int32, _ value: UnsafeMutableRawPointer!, _ length: UnsafeMutablePointer<socklen_t>!) -> Int32
func getaddrinfo(_ host: UnsafePointer<CChar>!, _ service: UnsafePointer<CChar>!, _ hints: UnsafePointer<addrinfo>!, _ result: UnsafeMutablePointer<UnsafeMutablePointer<addrinfo>?>!) -> Int32
@discardableResult func getnameinfo(_ address: UnsafePointer<sockaddr>!, _ length: socklen_t, _ host: UnsafeMutablePointer<CChar>!, _ hostLength: socklen_t, _ service: UnsafeMutablePointer<CChar>!, _ serviceLength: socklen_t, _ flags: Int32) -> Int32
func getifaddrs(_ list: UnsafeMutablePointer<UnsafeMutablePointer<ifaddrs>?>!) -> Int32
func freeaddrinfo(_ list: UnsafeMutablePointer<addrinfo>!)
func freeifaddrs(_ list: UnsafeMutablePointer<ifaddrs>!)
func gai_strerror(_ code: Int32) -> UnsafePointer<CChar>!
func inet_addr(_ text: UnsafePointer<CChar>!) -> in_addr_t
func inet_ntoa(_ address: in_addr) -> UnsafeMutablePointer<CChar>!
@discardableResult func inet_pton(_ family: Int32, _ text: UnsafePointer<CChar>!, _ address: UnsafeMutableRawPointer!) -> Int32
@discardableResult func inet_ntop(_ family: Int32, _ address: UnsafeRawPointer!, _ text: UnsafeMutablePointer<CChar>!, _ size: socklen_t) -> UnsafePointer<CChar>!
