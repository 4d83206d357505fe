namespace Credence.Cli.Terminal;

/// <summary>How a line stands out on a terminal. Its words must say as much without.</summary>
internal enum TextStyle
{
    Plain,
    Heading,
    Dim,
    Success,
    Alert,
}
