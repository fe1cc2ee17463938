import fs from "node:fs";

/** The disk fills after one byte of `text`, until the mocks are restored. */
export function fillDiskAt(text: string) {
  const write = fs.writeFileSync;
  jest.spyOn(fs, "writeFileSync").mockImplementation((file, data) => {
    write(file, data === text ? text[0] : data);
    if (data === text) throw new Error("disk full");
  });
}
