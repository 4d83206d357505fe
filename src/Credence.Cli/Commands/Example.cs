namespace Credence.Cli.Commands;

/// <summary>A use of a command, for <c>--help</c>.</summary>
/// <param name="Purpose">What it does.</param>
/// <param name="Arguments">What follows "credence" on the command line.</param>
internal sealed record Example(string Purpose, string Arguments);
