// A stand-in for Arduino's library, with a `main` that prints what the glass shows.

#include <stdint.h>
#include <stdio.h>
#include <string.h>

static uint8_t glass[2][16], cgram[8][8];

class LiquidCrystal {
    uint8_t *cursor;

public:
    LiquidCrystal(uint8_t, uint8_t, uint8_t, uint8_t, uint8_t, uint8_t) : cursor(glass[0]) {}
    void begin(uint8_t, uint8_t) { memset(glass, ' ', sizeof glass); }
    void setCursor(uint8_t column, uint8_t row) { cursor = &glass[row][column]; }
    void write(uint8_t code) { *cursor++ = code; }
    void print(const char *text) { while (*text) write(*text++); }

    // As on the controller, writes go on into CGRAM until the cursor is set.
    void createChar(uint8_t code, uint8_t dots[]) {
        cursor = cgram[code & 7];
        for (int row = 0; row < 8; row++) write(dots[row]);
    }
};

void setup();

int main() {
    setup();
    for (int row = 0; row < 2; row++) {
        for (int column = 0; column < 16; column++) {
            uint8_t code = glass[row][column];
            if (code >= 8) {
                putchar(code);
                continue;
            }
            for (int y = 0; y < 8; y++) printf(y ? " %02X" : "<%02X", cgram[code][y]);
            putchar('>');
        }
        putchar('\n');
    }
}
