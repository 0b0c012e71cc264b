typealias mach_msg_type_number_t = natural_t
typealias mach_port_name_t = natural_t
typealias task_t = mach_port_t
typealias task_name_t = mach_port_t
typealias thread_t = mach_port_t
typealias thread_act_t = mach_port_t
typealias host_t = mach_port_t
typealias task_flavor_t = natural_t
typealias thread_flavor_t = natural_t
typealias host_flavor_t = integer_t
typealias processor_flavor_t = Int32
typealias task_info_t = UnsafeMutablePointer<integer_t>
typealias thread_info_t = UnsafeMutablePointer<integer_t>
typealias host_info_t = UnsafeMutablePointer<integer_t>
typealias host_info64_t = UnsafeMutablePointer<integer_t>
typealias processor_info_array_t = UnsafeMutablePointer<integer_t>
typealias thread_act_array_t = UnsafeMutablePointer<thread_act_t>
typealias vm_size_t = UInt
typealias vm_offset_t = UInt
typealias vm_address_t = vm_offset_t
typealias mach_vm_size_t = UInt64
typealias mach_timebase_info_data_t = mach_timebase_info
typealias mach_task_basic_info_data_t = mach_task_basic_info
typealias task_vm_info_data_t = task_vm_info
typealias thread_basic_info_data_t = thread_basic_info
typealias vm_statistics64_data_t = vm_statistics64
typealias host_cpu_load_info_data_t = host_cpu_load_info
typealias mode_t = UInt16
@_cMacro let KERN_SUCCESS, KERN_FAILURE, MACH_TASK_BASIC_INFO, TASK_VM_INFO, THREAD_BASIC_INFO, THREAD_INFO_MAX: Int32
@_cMacro let TH_FLAGS_IDLE, TH_USAGE_SCALE, HOST_VM_INFO, HOST_VM_INFO64, HOST_CPU_LOAD_INFO, PROCESSOR_CPU_LOAD_INFO: Int32
@_cMacro let CPU_STATE_USER, CPU_STATE_SYSTEM, CPU_STATE_IDLE, CPU_STATE_NICE, CPU_STATE_MAX: Int32
var mach_task_self_: mach_port_t
var vm_page_size: vm_size_t
var vm_kernel_page_size: vm_size_t

struct mach_timebase_info {
  var numer: UInt32
  var denom: UInt32
}

struct mach_task_basic_info {
  var virtual_size: mach_vm_size_t
  var resident_size: mach_vm_size_t
  var resident_size_max: mach_vm_size_t
}

struct task_vm_info {
  var virtual_size: mach_vm_size_t
  var resident_size: mach_vm_size_t
  var phys_footprint: mach_vm_size_t
}

struct thread_basic_info {
  var cpu_usage: integer_t
  var run_state: integer_t
  var flags: integer_t
}

struct vm_statistics64 {
  var free_count: natural_t
  var active_count: natural_t
  var inactive_count: natural_t
  var wire_count: natural_t
  var purgeable_count: natural_t
  var speculative_count: natural_t
  var compressor_page_count: natural_t
  var external_page_count: natural_t
  var internal_page_count: natural_t
}

struct host_cpu_load_info {
  var cpu_ticks: (natural_t, natural_t, natural_t, natural_t)
}

func mach_absolute_time() -> UInt64
func mach_continuous_time() -> UInt64
func mach_host_self() -> mach_port_t
func mach_thread_self() -> mach_port_t
@discardableResult func mach_timebase_info(_ info: UnsafeMutablePointer<mach_timebase_info>!) -> kern_return_t
func mach_error_string(_ error_value: kern_return_t) -> UnsafeMutablePointer<CChar>!
func task_info(_ target: task_name_t, _ flavor: task_flavor_t, _ info: task_info_t!, _ count: UnsafeMutablePointer<mach_msg_type_number_t>!) -> kern_return_t
func thread_info(_ target: thread_t, _ flavor: thread_flavor_t, _ info: thread_info_t!, _ count: UnsafeMutablePointer<mach_msg_type_number_t>!) -> kern_return_t
func host_statistics(_ target: host_t, _ flavor: host_flavor_t, _ info: host_info_t!, _ count: UnsafeMutablePointer<mach_msg_type_number_t>!) -> kern_return_t
func host_statistics64(_ target: host_t, _ flavor: host_flavor_t, _ info: host_info64_t!, _ count: UnsafeMutablePointer<mach_msg_type_number_t>!) -> kern_return_t
func task_threads(_ target_task: task_t, _ act_list: UnsafeMutablePointer<thread_act_array_t?>!, _ count: UnsafeMutablePointer<mach_msg_type_number_t>!) -> kern_return_t
func host_processor_info(_ host: host_t, _ flavor: processor_flavor_t, _ out_processor_count: UnsafeMutablePointer<natural_t>!, _ out_processor_info: UnsafeMutablePointer<processor_info_array_t?>!, _ count: UnsafeMutablePointer<mach_msg_type_number_t>!) -> kern_return_t
@discardableResult func host_page_size(_ host: host_t, _ out_page_size: UnsafeMutablePointer<vm_size_t>!) -> kern_return_t
@discardableResult func vm_deallocate(_ target_task: mach_port_t, _ address: vm_address_t, _ size: vm_size_t) -> kern_return_t
