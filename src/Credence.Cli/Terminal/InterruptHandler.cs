using System.Diagnostics;
using System.Runtime.InteropServices;
using Credence.Formats;

namespace Credence.Cli.Terminal;

/// <summary>
/// Sees that a signal which ends the process leaves no draft file behind. While a search runs, it makes a first Ctrl+C
/// or SIGTERM a request to finish, with no deadline.
/// </summary>
internal static class InterruptHandler
{
    /// <summary>Wrappers such as <c>timeout</c> pass one signal on twice: to the process, and to its group.</summary>
    private static readonly TimeSpan DuplicateWindow = TimeSpan.FromMilliseconds(100);

    private static readonly CancellationTokenSource Interrupted = new();

    // Held to the end of the process, so that a first Ctrl+C lets the plan be written too.
    private static readonly List<PosixSignalRegistration> Registrations = [];
    private static long firstSignal;
    private static volatile bool catchesFirst;

    public static void Install()
    {
        PosixSignal[] signals = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];
        foreach (PosixSignal signal in signals)
        {
            Registrations.Add(PosixSignalRegistration.Create(signal, OnSignal));
        }
    }

    /// <summary>From this call on, a first Ctrl+C or SIGTERM cancels the token and does not end the process.</summary>
    public static CancellationToken CatchFirst()
    {
        catchesFirst = true;
        return Interrupted.Token;
    }

    private static void OnSignal(PosixSignalContext signal)
    {
        if (catchesFirst && signal.Signal is PosixSignal.SIGINT or PosixSignal.SIGTERM)
        {
            long now = Stopwatch.GetTimestamp();
            long first = Interlocked.CompareExchange(ref firstSignal, now, 0);
            signal.Cancel = first == 0 || Stopwatch.GetElapsedTime(first, now) < DuplicateWindow;
            Interrupted.Cancel();
        }

        if (!signal.Cancel)
        {
            Drafts.DeleteAll();
        }
    }
}
