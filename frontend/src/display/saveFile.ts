export function saveFile(name: string, content: Blob) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  // Safari reads the blob only after the person has allowed the download.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
