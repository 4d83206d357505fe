using System.Diagnostics;
using Credence.Cli.Terminal;

namespace Credence.Cli;

/// <summary>All that a command knows of its process, so that a test can stand in for it.</summary>
/// <param name="Output">Where results go.</param>
/// <param name="Error">Where progress and faults go.</param>
/// <param name="Age">The time since the process started.</param>
internal sealed record Session(Channel Output, Channel Error, Func<TimeSpan> Age)
{
    /// <summary>A shell may hand its own, older process over to us, and that past is not ours to count.</summary>
    private static readonly TimeSpan LongestStartUp = TimeSpan.FromSeconds(0.3);

    /// <summary>From this call on, Ctrl+C cancels the token that it returns and no longer ends the process.</summary>
    public Func<CancellationToken> CatchInterrupts { get; init; } = () => CancellationToken.None;

    public static Session OfThisProcess()
    {
        long entered = Stopwatch.GetTimestamp();
        return new Session(Channel.StandardOutput(), Channel.StandardError(), () => AgeOfProcess(entered))
        {
            CatchInterrupts = Interrupts.Catch,
        };
    }

    /// <summary>Says on one line what went wrong.</summary>
    public void Complain(string message) => Remark($"credence: {message}");

    /// <summary>Says on one line what is no part of the result, in place of any progress that is showing.</summary>
    public void Remark(string message)
    {
        string wipe = Error.IsTerminal ? $"\r{new string(' ', Math.Max(0, Error.Width - 1))}\r" : "";
        Error.Write($"{wipe}{PlainText.Harmless(message)}{Environment.NewLine}");
    }

    private static TimeSpan AgeOfProcess(long entered)
    {
        using Process process = Process.GetCurrentProcess();
        TimeSpan age = DateTime.UtcNow - process.StartTime.ToUniversalTime();
        TimeSpan inMain = Stopwatch.GetElapsedTime(entered);
        return inMain + TimeSpan.FromTicks(Math.Clamp((age - inMain).Ticks, 0, LongestStartUp.Ticks));
    }
}
