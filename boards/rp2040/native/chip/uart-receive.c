// DMA brings each frame from the UART with its error bits, a batch at a time. The good ones move on
// to the ring when the firmware asks or the batch is complete, so DMA_IRQ_0 must be served while
// flash is written: the UART's own FIFO covers only 32 frames.
#include "chip/uart-receive.h"

#include "hardware/uart.h"
#include "hardware/watchdog.h"
#include "runtime/report.h"

enum { BATCH_FRAMES = 64, RING_SIZE = 16384 };

volatile uint32_t uart_framing_errors;

static volatile uint16_t batch[BATCH_FRAMES];
static uint32_t frames_sifted;
static uint8_t receive_ring[RING_SIZE];
static volatile uint32_t received;

// Only with interrupts off, or from the handler.
IN_RAM static void sift_frames(uint32_t arrived) {
  uint32_t end = received, full_at = report.rx_taken + RING_SIZE;
  for (uint32_t at = frames_sifted; at < arrived; at++) {
    uint32_t frame = batch[at];
    if (frame & (UART_UARTDR_FE_BITS | UART_UARTDR_BE_BITS)) uart_framing_errors++;
    else if (end == full_at) report.lost_bytes++;
    else receive_ring[end++ % RING_SIZE] = frame;
  }
  frames_sifted = arrived;
  received = end;
}

IN_RAM static void batch_complete(void) {
  dma_hw->ints0 = 1 << DMA_UART_FRAMES;
  sift_frames(BATCH_FRAMES);
  frames_sifted = 0;
  dma_hw->ch[DMA_UART_FRAMES].al2_write_addr_trig = (uintptr_t)batch;
}

void uart_receive_init(void) {
  dma_channel_config frames = dma_channel_get_default_config(DMA_UART_FRAMES);
  channel_config_set_transfer_data_size(&frames, DMA_SIZE_16);
  channel_config_set_read_increment(&frames, false);
  channel_config_set_write_increment(&frames, true);
  channel_config_set_dreq(&frames, uart_get_dreq(uart0, false));
  dma_channel_configure(DMA_UART_FRAMES, &frames, batch, &uart0_hw->dr, BATCH_FRAMES, true);
  dma_channel_set_irq0_enabled(DMA_UART_FRAMES, true);
  irq_enable(DMA_IRQ_0, batch_complete);
}

IN_RAM uint32_t uart_received(void) {
  disable_interrupts();
  uint32_t arrived = BATCH_FRAMES - uart_receive_mark();
  if (arrived != frames_sifted) sift_frames(arrived);
  enable_interrupts();
  return received;
}

IN_RAM uint32_t uart_waiting(void) { return uart_received() - report.rx_taken; }

IN_RAM uint32_t uart_peek(uint32_t offset, uint32_t count, const uint8_t **bytes) {
  uint32_t start = (report.rx_taken + offset) % RING_SIZE;
  *bytes = &receive_ring[start];
  return count < RING_SIZE - start ? count : RING_SIZE - start;
}

IN_RAM uint32_t uart_run_length(uint32_t offset, uint32_t count, const bool is_delimiter[256]) {
  uint32_t start = report.rx_taken + offset, length = 0;
  while (length < count && !is_delimiter[receive_ring[(start + length) % RING_SIZE]]) length++;
  return length;
}

IN_RAM void uart_take(uint32_t count) {
  report.rx_taken += count;
  // Firmware that works through an unbroken stream without returning has not hung.
  if (count > 0) watchdog_update();
}
