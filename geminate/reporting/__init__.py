"""Results as a page, a workbook or pictures."""
