// The receive queue, which goes on filling while flash is being written. A break or a frame without
// its stop bit is counted, and never enters it.
#pragma once

#include "chip/chip.h"
#include "hardware/dma.h"

enum { DMA_UART_FRAMES = 0 };

void uart_receive_init(void);

// Breaks and bad frames since power-up, as of the last uart_received().
extern volatile uint32_t uart_framing_errors;

// A number that changes as bytes arrive. Either core may ask.
INLINE uint32_t uart_receive_mark(void) { return dma_hw->ch[DMA_UART_FRAMES].transfer_count; }

// Bytes queued since power-up, whether or not they have been taken.
uint32_t uart_received(void);
uint32_t uart_waiting(void);

// These two look at `count` waiting bytes, after the oldest `offset`.
// Points to the first, and gives how many of them follow on from there in memory.
uint32_t uart_peek(uint32_t offset, uint32_t count, const uint8_t **bytes);
// How many come before the first that is marked in `is_delimiter`.
uint32_t uart_run_length(uint32_t offset, uint32_t count, const bool is_delimiter[256]);
void uart_take(uint32_t count);
