/* The smallest chip that is fitted, the STM32G431C8. */
MEMORY {
  FLASH : ORIGIN = 0x08000000, LENGTH = 64K
  RAM : ORIGIN = 0x20000000, LENGTH = 32K
}
