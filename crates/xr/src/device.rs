//! Finds the runtime, lets it make the Vulkan instance and device (`XR_KHR_vulkan_enable2`), and hands those to wgpu.

use std::ffi::CStr;

use ash::vk::{self, Handle};
use relicgl::Gpu;
use relicgl::wgpu::{self, hal};

use crate::error::{Error, Result, of, unavailable};

/// What wgpu asks for when it makes the instance itself. It uses less where the device has less.
const VULKAN: u32 = vk::API_VERSION_1_3;
/// wgpu's own choice. Vulkan drivers list their graphics queues first.
const QUEUE_FAMILY: u32 = 0;

/// A runtime that has a headset.
pub(crate) struct System {
    pub instance: openxr::Instance,
    pub id: openxr::SystemId,
}

impl System {
    pub fn find(name: &str) -> Result<Self> {
        // SAFETY: a library of the loader's name is the loader.
        let entry = unsafe { openxr::Entry::load(&()) }
            .map_err(unavailable("the OpenXR loader is missing; on Debian it is libopenxr-loader1"))?;
        let no_runtime = unavailable("no OpenXR runtime is active; start one, or name one in XR_RUNTIME_JSON");
        let offered = entry.enumerate_extensions().map_err(&no_runtime)?;
        if !offered.khr_vulkan_enable2 {
            return Err(Error::Unavailable("the OpenXR runtime lacks XR_KHR_vulkan_enable2".to_owned()));
        }
        let mut extensions = openxr::ExtensionSet::default();
        extensions.khr_vulkan_enable2 = true;
        extensions.khr_composition_layer_depth = offered.khr_composition_layer_depth;
        let application = openxr::ApplicationInfo {
            application_name: &application_name(name),
            application_version: 0,
            engine_name: "relicgl",
            engine_version: 0,
            api_version: openxr::Version::new(1, 0, 0),
        };
        let instance = entry.create_instance(&application, &extensions, &[], &()).map_err(no_runtime)?;
        let id = instance.system(openxr::FormFactor::HEAD_MOUNTED_DISPLAY);
        Ok(Self { id: id.map_err(unavailable("the OpenXR runtime has no headset"))?, instance })
    }

    /// The device that the headset is attached to, and its handles for making a session. They live as long as it does.
    pub fn open_device(&self) -> Result<(Gpu, openxr::vulkan::SessionCreateInfo)> {
        let needs = self.instance.graphics_requirements::<openxr::Vulkan>(self.id);
        let least = needs.map_err(of("xrGetVulkanGraphicsRequirements2KHR"))?.min_api_version_supported;
        if vk::make_api_version(0, least.major().into(), least.minor().into(), 0) > VULKAN {
            return Err(Error::Unavailable(format!("the OpenXR runtime needs Vulkan {least}")));
        }

        let instance = self.vulkan_instance()?;
        let raw_instance = instance.shared_instance().raw_instance().handle().as_raw() as _;
        // SAFETY: the runtime made this instance.
        let physical_device = unsafe { self.instance.vulkan_graphics_device(self.id, raw_instance) }
            .map_err(of("xrGetVulkanGraphicsDevice2KHR"))?;
        let exposed = instance.expose_adapter(vk::PhysicalDevice::from_raw(physical_device as _));
        let exposed = exposed.ok_or_else(|| Error::Unavailable("wgpu cannot use the headset's device".to_owned()))?;
        // SAFETY: the instance is whole, and the adapter is one of its own.
        let (instance, adapter) = unsafe {
            let instance = wgpu::Instance::from_hal::<hal::api::Vulkan>(instance);
            let adapter = instance.create_adapter_from_hal(exposed);
            (instance, adapter)
        };

        let descriptor = Gpu::device_descriptor(&adapter);
        let opened = self.vulkan_device(&adapter, &descriptor)?;
        let handles = openxr::vulkan::SessionCreateInfo {
            instance: raw_instance,
            physical_device,
            device: opened.device.raw_device().handle().as_raw() as _,
            queue_family_index: QUEUE_FAMILY,
            queue_index: 0,
        };
        // SAFETY: the device was made from this adapter and this descriptor.
        let (device, queue) = unsafe { adapter.create_device_from_hal(opened, &descriptor) }
            .map_err(unavailable("wgpu cannot use the headset's device"))?;
        Ok((Gpu::owning_device(instance, adapter, device, queue), handles))
    }

    fn vulkan_instance(&self) -> Result<hal::vulkan::Instance> {
        const FAILED: &str = "Vulkan cannot be started";
        // SAFETY: a library of the loader's name is the loader.
        let entry = unsafe { ash::Entry::load() }.map_err(unavailable(FAILED))?;
        // SAFETY: the call has no preconditions.
        let version = unsafe { entry.try_enumerate_instance_version() }.map_err(unavailable(FAILED))?;
        let (version, flags) = (version.unwrap_or(vk::API_VERSION_1_0), wgpu::InstanceFlags::empty());
        let extensions =
            hal::vulkan::Instance::desired_extensions(&entry, version, flags).map_err(unavailable(FAILED))?;
        let names = pointers(&extensions);
        let application = vk::ApplicationInfo::default().engine_name(c"relicgl").api_version(VULKAN);
        let mut info = vk::InstanceCreateInfo::default().application_info(&application).enabled_extension_names(&names);
        if extensions.contains(&ash::khr::portability_enumeration::NAME) {
            info.flags = vk::InstanceCreateFlags::ENUMERATE_PORTABILITY_KHR;
        }

        // SAFETY: `info` outlives the call. The instance has the extensions that wgpu wants, and wgpu gets to own it.
        unsafe {
            let raw = self
                .instance
                .create_vulkan_instance(self.id, lookup(&entry), (&raw const info).cast())
                .map_err(of("xrCreateVulkanInstanceKHR"))?
                .map_err(|code| unavailable(FAILED)(vk::Result::from_raw(code)))?;
            let raw = ash::Instance::load(entry.static_fn(), vk::Instance::from_raw(raw as _));
            let (budget, kind) = (Default::default(), wgpu::wgt::VulkanSwapchainKind::Native);
            hal::vulkan::Instance::from_raw(
                entry, raw, version, 0, None, extensions, flags, budget, false, kind, None, None,
            )
            .map_err(unavailable(FAILED))
        }
    }

    fn vulkan_device(
        &self,
        adapter: &wgpu::Adapter,
        descriptor: &wgpu::DeviceDescriptor<'_>,
    ) -> Result<hal::OpenDevice<hal::api::Vulkan>> {
        const FAILED: &str = "the headset's device cannot be opened";
        // SAFETY: nothing is destroyed through it.
        let adapter = unsafe { adapter.as_hal::<hal::api::Vulkan>() }.expect("it was made from Vulkan's");
        let wgpu::DeviceDescriptor { required_features, required_limits, memory_hints, .. } = descriptor;
        let extensions = adapter.required_device_extensions(*required_features);
        let mut features = adapter.physical_device_features(&extensions, *required_features);
        let names = pointers(&extensions);
        let queues = [vk::DeviceQueueCreateInfo::default().queue_family_index(QUEUE_FAMILY).queue_priorities(&[1.0])];
        let info = vk::DeviceCreateInfo::default().queue_create_infos(&queues).enabled_extension_names(&names);
        let info = features.add_to_device_create(info);
        let (shared, physical) = (adapter.shared_instance(), adapter.raw_physical_device().as_raw() as _);

        // SAFETY: `info` outlives the call. The device has what wgpu asked for, and wgpu gets to own it.
        unsafe {
            let raw = self
                .instance
                .create_vulkan_device(self.id, lookup(shared.entry()), physical, (&raw const info).cast())
                .map_err(of("xrCreateVulkanDeviceKHR"))?
                .map_err(|code| unavailable(FAILED)(vk::Result::from_raw(code)))?;
            let raw = ash::Device::load(shared.raw_instance().fp_v1_0(), vk::Device::from_raw(raw as _));
            adapter
                .device_from_raw(
                    raw,
                    None,
                    &extensions,
                    *required_features,
                    required_limits,
                    memory_hints,
                    QUEUE_FAMILY,
                    0,
                )
                .map_err(unavailable(FAILED))
        }
    }
}

/// OpenXR takes from 1 to 127 bytes.
fn application_name(name: &str) -> String {
    let letters = name.char_indices().take_while(|&(at, it)| it != '\0' && at + it.len_utf8() < 128);
    Some(letters.map(|(_, it)| it).collect::<String>()).filter(|it| !it.is_empty()).unwrap_or("relicgl".to_owned())
}

fn pointers(names: &[&'static CStr]) -> Vec<*const std::ffi::c_char> {
    names.iter().map(|name| name.as_ptr()).collect()
}

fn lookup(entry: &ash::Entry) -> openxr::sys::platform::VkGetInstanceProcAddr {
    // SAFETY: both crates declare `vkGetInstanceProcAddr`, each with its own types for the same C ones.
    unsafe { std::mem::transmute(entry.static_fn().get_instance_proc_addr) }
}
