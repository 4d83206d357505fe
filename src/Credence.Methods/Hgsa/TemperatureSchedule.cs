namespace Credence.Methods.Hgsa;

/// <summary>The temperature of the mutation, generation by generation.</summary>
internal sealed class TemperatureSchedule(CoolingSchedule schedule, double initial, double beta)
{
    private const double Rho = 4;

    private readonly double initial = initial;
    private int generation;

    public double Temperature { get; private set; } = initial;

    /// <summary>Ends a generation whose best chromosome has this cost.</summary>
    public void Cool(double cost)
    {
        generation++;
        double fading = Math.Pow(Math.Tanh(beta), generation);
        Temperature = schedule switch
        {
            CoolingSchedule.Logarithmic => initial / Math.Log(generation + 1),
            CoolingSchedule.LogarithmicCubed => initial / Math.Pow(Math.Log(generation + 1), 3),
            CoolingSchedule.Geometric => initial * Math.Pow(beta, generation),
            CoolingSchedule.Tanh => Damped(fading),
            CoolingSchedule.InverseTanh => Damped(1 / (1 + fading)),

            // A cost of 1 or less would hold the temperature, or raise it.
            _ => Damped(1 / Math.Max(2, cost)),
        };
    }

    private double Damped(double term) => Temperature * (Rho + term) / (Rho + 1);
}
