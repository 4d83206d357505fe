namespace Credence.Formats;

/// <summary>Writes simulations, sweeps and backtests as JSON, with their figures unrounded.</summary>
public static class RiskFile
{
    /// <summary>Writes a simulation in UTF-8, and leaves the stream open.</summary>
    public static void Write(Simulation simulation, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(simulation);
        TextOutput.ToStream(stream, output => SimulationJsonWriter.Write(simulation, output));
    }

    /// <summary>Writes a simulation to a .json file. An existing file is replaced whole or not at all.</summary>
    /// <exception cref="InputException">The path fails <see cref="EnsureWritable"/>.</exception>
    /// <exception cref="IOException">The system failed, as on a full disk.</exception>
    public static void Write(Simulation simulation, string path)
    {
        RequireJson(path);
        OutputFile.Write(path, stream => Write(simulation, stream));
    }

    /// <summary>
    /// Writes a sweep's table in UTF-8, and leaves the stream open. <see cref="PlanFile"/> writes its plans.
    /// </summary>
    public static void Write(Sweep sweep, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(sweep);
        TextOutput.ToStream(stream, output => SweepJsonWriter.Write(sweep, output));
    }

    /// <summary>Writes a backtest's figures in UTF-8, and leaves the stream open.</summary>
    public static void Write(Backtest backtest, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(backtest);
        TextOutput.ToStream(stream, output => BacktestJsonWriter.Write(backtest, output));
    }

    /// <summary>Makes sure that a simulation could be written to this path, and changes nothing.</summary>
    /// <exception cref="InputException">The extension is not .json, or the file could not be written.</exception>
    public static void EnsureWritable(string path)
    {
        RequireJson(path);
        OutputFile.EnsureWritable(path);
    }

    private static void RequireJson(string path) => OutputFile.ExtensionOf(path, "a simulation", ".json");
}
