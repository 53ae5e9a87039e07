// The names that compilers, boards and systems have taken already.

const words = (text: string): string[] => text.trim().split(/\s+/);

/** What our own header includes, directly or not. It cannot stand in for one of these, since it needs theirs first. */
export const UNDERLYING_HEADERS = words(`
  corecrt crtdefs features newlib picolibc sal sdkconfig stdbool stddef stdint vadefs vcruntime`);

/** The rest of standard C's headers, and those that they or Arduino.h include. */
export const SYSTEM_HEADERS = words(`
  assert complex ctype errno fenv float inttypes iso646 limits locale math setjmp signal stdalign stdarg stdatomic
  stdbit stdckdint stdfix stdio stdlib stdnoreturn string tgmath threads time uchar wchar wctype
  alloca binary endian libintl pins_arduino pthread reent sched strings unistd wiring_private xlocale`);

/** Headers that only some firmware includes, or that ours would hide only where file names ignore letter case. */
export const OTHER_HEADERS = words(`
  Arduino Client Common EEPROM Esp Ethernet FreeRTOS FS HardwareSerial HID I2S IPAddress Keyboard LiquidCrystal
  LittleFS Mouse PluggableUSB Preferences Print Printable SD Serial Server Servo SoftwareSerial SPI Stepper Stream Ticker
  Tone Uart Udp Update USB USBAPI USBCore USBDesc WCharacter WebServer WiFi Wire WMath WProgram WString
  conio dirent dlfcn elf err error fcntl getopt glob grp iconv io link malloc memory mqueue netdb paths pgmspace pico
  poll process pwd queue regex search semaphore spawn syslog task termios timers utime variant wait windows`);

/** Macros of C and the Arduino core that a constant of ours can spell, which takes three words or more. */
export const SYSTEM_MACRO = new RegExp(
  `^(${words(`
    U?INT_(LEAST|FAST)\\d+_(MIN|MAX|WIDTH) SIG_ATOMIC_(MIN|MAX|WIDTH) CLOCKS_PER_SEC MB_(LEN|CUR)_MAX DEG_TO_RAD
    RAD_TO_DEG NOT_(A_PIN|A_PORT|AN_INTERRUPT|ON_TIMER) NUM_(DIGITAL_PINS|ANALOG_INPUTS) PIN_(SPI|WIRE)_\\w+
    LED_BUILTIN_[RT]X SERIAL_PORT_(MONITOR|HARDWARE\\w*|USBVIRTUAL) SERIAL_[RT]X_BUFFER_SIZE SPI_CLOCK_(DIV\\d+|MASK)
    SPI_(MODE_MASK|HAS_TRANSACTION) WIRE_HAS_(END|TIMEOUT)`).join('|')})$`,
);

/** Libraries of Arduino and the boards' SDKs that have a function `NAME_init` too. */
export const SDK_PREFIXES = words('adc gpio i2c interp pwm queue rtc sem spi stdio timer twi uart usb');

/** What Python cannot import, or what the export and its ports import themselves. */
export const PYTHON_WORDS = words(`
  and as assert async await break class continue def del elif else except finally for from global if import in is
  lambda machine micropython nonlocal not or pass raise return serial spidev sys time try while with yield`);

/** Modules of the standard library that a file beside the program would hide. */
export const PYTHON_MODULES = words(`
  array calendar cmd code collections copy datetime decimal email enum glob io json keyword locale logging math network
  numbers operator os platform profile queue random re select signal site socket stat string struct test threading
  token trace types typing warnings wave`);

export const WINDOWS_DEVICE = /^(con|prn|aux|nul|(com|lpt)\d)$/;
