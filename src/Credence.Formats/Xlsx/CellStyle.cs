namespace Credence.Formats;

/// <summary>The part that a cell plays, which sets its font and its fill.</summary>
internal enum CellRole
{
    Plain,
    Title,
    Strong,
    Note,
    Warning,
    Header,
    Shaded,
}

/// <summary>How a cell of a table is aligned. All but <see cref="None"/> also wrap its text.</summary>
internal enum CellAlignment
{
    None,
    Left,
    Indented,
    Right,
}

/// <summary>How a cell looks.</summary>
/// <param name="Role">Its font and fill.</param>
/// <param name="Format">An Excel number format.</param>
/// <param name="Alignment">Where its content stands.</param>
internal readonly record struct CellStyle(
    CellRole Role, string Format = "General", CellAlignment Alignment = CellAlignment.None);
