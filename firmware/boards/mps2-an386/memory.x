/* No more than a NUCLEO-G431RB has. The RAM lies in the part that QEMU can keep in a file. */
MEMORY {
  FLASH : ORIGIN = 0x00000000, LENGTH = 112K
  RAM : ORIGIN = 0x21000000, LENGTH = 32K
}
