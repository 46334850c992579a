/* The last 16 K of the flash hold the settings. */
MEMORY {
  FLASH : ORIGIN = 0x08000000, LENGTH = 112K
  RAM : ORIGIN = 0x20000000, LENGTH = 32K
}
