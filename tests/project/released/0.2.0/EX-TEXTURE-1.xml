<?xml version="1.0" encoding="UTF-8"?>
<dcc:digitalCalibrationCertificate xmlns:dcc="https://ptb.de/dcc" xmlns:si="https://ptb.de/si" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="https://ptb.de/dcc https://ptb.de/dcc/v3.3.0/dcc.xsd" schemaVersion="3.3.0">
  <dcc:administrativeData>
    <dcc:dccSoftware>
      <dcc:software>
        <dcc:name>
          <dcc:content lang="en">dcc-metrology</dcc:content>
        </dcc:name>
        <dcc:release>v0.2.0</dcc:release>
      </dcc:software>
    </dcc:dccSoftware>
    <dcc:refTypeDefinitions>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Basic refTypes of the DCC good practice</dcc:content>
        </dcc:name>
        <dcc:namespace>basic</dcc:namespace>
        <dcc:link>https://digilab.ptb.de/dkd/refType/vocab/index.php?tema=2</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Statements of a certificate</dcc:content>
        </dcc:name>
        <dcc:namespace>certificate</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:certificate</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Mathematical refTypes of the DKD's vocabulary</dcc:content>
        </dcc:name>
        <dcc:namespace>math</dcc:namespace>
        <dcc:link>https://digilab.ptb.de/dkd/refType/vocab/index.php?tema=292</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">How a table is plotted</dcc:content>
        </dcc:name>
        <dcc:namespace>plot</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:plot</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Surface texture (ISO 25178-2, ISO 21920-2)</dcc:content>
        </dcc:name>
        <dcc:namespace>texture</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:texture</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Uncertainty budgets</dcc:content>
        </dcc:name>
        <dcc:namespace>uncertainty</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:uncertainty</dcc:link>
      </dcc:refTypeDefinition>
    </dcc:refTypeDefinitions>
    <dcc:coreData>
      <dcc:countryCodeISO3166_1>DE</dcc:countryCodeISO3166_1>
      <dcc:usedLangCodeISO639_1>en</dcc:usedLangCodeISO639_1>
      <dcc:mandatoryLangCodeISO639_1>en</dcc:mandatoryLangCodeISO639_1>
      <dcc:uniqueIdentifier>EX-TEXTURE-1</dcc:uniqueIdentifier>
      <dcc:beginPerformanceDate>2026-03-02</dcc:beginPerformanceDate>
      <dcc:endPerformanceDate>2026-03-03</dcc:endPerformanceDate>
      <dcc:performanceLocation>laboratory</dcc:performanceLocation>
      <dcc:issueDate>2026-03-04</dcc:issueDate>
    </dcc:coreData>
    <dcc:items>
      <dcc:item>
        <dcc:name>
          <dcc:content lang="en">Sinusoidal roughness standard</dcc:content>
        </dcc:name>
        <dcc:manufacturer>
          <dcc:name>
            <dcc:content lang="en">Example Instruments</dcc:content>
          </dcc:name>
        </dcc:manufacturer>
        <dcc:model>RS-32</dcc:model>
        <dcc:identifications>
          <dcc:identification refType="basic_serialNo basic_serialNumber">
            <dcc:issuer>manufacturer</dcc:issuer>
            <dcc:value>000514</dcc:value>
            <dcc:name>
              <dcc:content lang="en">Serial no.</dcc:content>
            </dcc:name>
          </dcc:identification>
        </dcc:identifications>
      </dcc:item>
    </dcc:items>
    <dcc:calibrationLaboratory>
      <dcc:calibrationLaboratoryCode>EX-K-00000</dcc:calibrationLaboratoryCode>
      <dcc:contact>
        <dcc:name>
          <dcc:content lang="en">Example Calibration Laboratory</dcc:content>
        </dcc:name>
        <dcc:eMail>certificates@lab.example</dcc:eMail>
        <dcc:location>
          <dcc:street>1 Example Road</dcc:street>
          <dcc:postCode>00000</dcc:postCode>
          <dcc:city>Exampleton</dcc:city>
          <dcc:countryCode>DE</dcc:countryCode>
        </dcc:location>
      </dcc:contact>
    </dcc:calibrationLaboratory>
    <dcc:respPersons>
      <dcc:respPerson>
        <dcc:person>
          <dcc:name>
            <dcc:content lang="en">Head of Laboratory</dcc:content>
          </dcc:name>
        </dcc:person>
        <dcc:role>authorising signatory</dcc:role>
        <dcc:mainSigner>true</dcc:mainSigner>
      </dcc:respPerson>
    </dcc:respPersons>
    <dcc:customer>
      <dcc:name>
        <dcc:content lang="en">Example Works Ltd</dcc:content>
      </dcc:name>
      <dcc:location>
        <dcc:city>Sampletown</dcc:city>
        <dcc:countryCode>GB</dcc:countryCode>
      </dcc:location>
    </dcc:customer>
    <dcc:statements>
      <dcc:statement refType="basic_traceability basic_metrologicallyTraceableToSI">
        <dcc:name>
          <dcc:content lang="en">Metrological traceability</dcc:content>
        </dcc:name>
        <dcc:traceable>true</dcc:traceable>
        <dcc:norm>ISO/IEC 17025:2017</dcc:norm>
        <dcc:reference>7.8.4.1</dcc:reference>
        <dcc:declaration>
          <dcc:content lang="en">The results are traceable through the certificates of the standards listed.</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement refType="certificate_scope">
        <dcc:name>
          <dcc:content lang="en">Scope of the results</dcc:content>
        </dcc:name>
        <dcc:norm>ISO/IEC 17025:2017</dcc:norm>
        <dcc:reference>7.8.2.1</dcc:reference>
        <dcc:declaration>
          <dcc:content lang="en">The results relate only to the item calibrated, at the time of calibration. This certificate may be reproduced only in full, unless the laboratory approves otherwise.</dcc:content>
        </dcc:declaration>
      </dcc:statement>
    </dcc:statements>
  </dcc:administrativeData>
  <dcc:measurementResults>
    <dcc:measurementResult>
      <dcc:name>
        <dcc:content lang="en">Surface texture</dcc:content>
      </dcc:name>
      <dcc:usedMethods>
        <dcc:usedMethod refType="texture_method">
          <dcc:name>
            <dcc:content lang="en">Evaluation of surface texture</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">Readings are multiplied by the height axis's coefficient C, which cancels in skewness and kurtosis. The filters are Gaussian. At the edges, the surface without its form is mirrored.</dcc:content>
            <dcc:formula>
              <dcc:latex>S = C \, (S_m + \delta_{noise} + \delta_{light} + \delta_{tilt})</dcc:latex>
            </dcc:formula>
          </dcc:description>
          <dcc:norm>ISO 25178-2:2021</dcc:norm>
          <dcc:norm>ISO 16610-61:2015</dcc:norm>
        </dcc:usedMethod>
        <dcc:usedMethod refType="basic_uncertainty uncertainty_monteCarlo basic_methodMeasurementUncertainty">
          <dcc:name>
            <dcc:content lang="en">Uncertainty by Monte Carlo</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">The distributions of the inputs were propagated in 1000 Monte Carlo trials with seed 1. Kind of coverage interval: shortest.</dcc:content>
          </dcc:description>
          <dcc:norm>JCGM 101:2008</dcc:norm>
          <dcc:norm>JCGM 102:2011</dcc:norm>
        </dcc:usedMethod>
      </dcc:usedMethods>
      <dcc:usedSoftware>
        <dcc:software>
          <dcc:name>
            <dcc:content lang="en">dcc-metrology</dcc:content>
          </dcc:name>
          <dcc:release>v0.2.0</dcc:release>
        </dcc:software>
      </dcc:usedSoftware>
      <dcc:measuringEquipments>
        <dcc:measuringEquipment refType="basic_measurementStandard">
          <dcc:name>
            <dcc:content lang="en">Confocal microscope</dcc:content>
          </dcc:name>
          <dcc:certificate>
            <dcc:referral>
              <dcc:content lang="en">Calibration certificate</dcc:content>
            </dcc:referral>
            <dcc:referralID>EX-2025-0521</dcc:referralID>
            <dcc:procedure>analogue</dcc:procedure>
            <dcc:value>analogue</dcc:value>
          </dcc:certificate>
        </dcc:measuringEquipment>
      </dcc:measuringEquipments>
      <dcc:influenceConditions>
        <dcc:influenceCondition refType="basic_temperature">
          <dcc:name>
            <dcc:content lang="en">Ambient temperature</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="basic_temperatureMin math_minimum">
              <dcc:name>
                <dcc:content lang="en">Minimum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>292.75</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>19.6</si:value>
                  <si:unit>\degreecelsius</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
            <dcc:quantity refType="basic_temperatureMax math_maximum">
              <dcc:name>
                <dcc:content lang="en">Maximum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>293.55</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>20.4</si:value>
                  <si:unit>\degreecelsius</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
          </dcc:data>
        </dcc:influenceCondition>
        <dcc:influenceCondition refType="basic_humidityRelative">
          <dcc:name>
            <dcc:content lang="en">Relative humidity</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="basic_humidityRelativeMin math_minimum">
              <dcc:name>
                <dcc:content lang="en">Minimum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>0.4</si:value>
                  <si:unit>\one</si:unit>
                </si:real>
                <si:real>
                  <si:value>40</si:value>
                  <si:unit>\percent</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
            <dcc:quantity refType="basic_humidityRelativeMax math_maximum">
              <dcc:name>
                <dcc:content lang="en">Maximum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>0.5</si:value>
                  <si:unit>\one</si:unit>
                </si:real>
                <si:real>
                  <si:value>50</si:value>
                  <si:unit>\percent</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
          </dcc:data>
        </dcc:influenceCondition>
      </dcc:influenceConditions>
      <dcc:results>
        <dcc:result>
          <dcc:name>
            <dcc:content lang="en">Texture parameters</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="texture_Sa basic_measuredValue">
              <dcc:name>
                <dcc:content lang="en">Sa</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.4808</si:value>
                <si:unit>\micro\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:coverageIntervalMU>
                    <si:valueStandardMU>0.0096</si:valueStandardMU>
                    <si:intervalMin>0.4607</si:intervalMin>
                    <si:intervalMax>0.4982</si:intervalMax>
                    <si:coverageProbability>0.95</si:coverageProbability>
                  </si:coverageIntervalMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="texture_Sq basic_measuredValue">
              <dcc:name>
                <dcc:content lang="en">Sq</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.532</si:value>
                <si:unit>\micro\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:coverageIntervalMU>
                    <si:valueStandardMU>0.011</si:valueStandardMU>
                    <si:intervalMin>0.513</si:intervalMin>
                    <si:intervalMax>0.553</si:intervalMax>
                    <si:coverageProbability>0.95</si:coverageProbability>
                  </si:coverageIntervalMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="texture_Ssk basic_measuredValue">
              <dcc:name>
                <dcc:content lang="en">Ssk</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.000</si:value>
                <si:unit>\one</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:coverageIntervalMU>
                    <si:valueStandardMU>0.021</si:valueStandardMU>
                    <si:intervalMin>-0.039</si:intervalMin>
                    <si:intervalMax>0.038</si:intervalMax>
                    <si:coverageProbability>0.95</si:coverageProbability>
                  </si:coverageIntervalMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="texture_Sku basic_measuredValue">
              <dcc:name>
                <dcc:content lang="en">Sku</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>1.500</si:value>
                <si:unit>\one</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:coverageIntervalMU>
                    <si:valueStandardMU>0.010</si:valueStandardMU>
                    <si:intervalMin>1.481</si:intervalMin>
                    <si:intervalMax>1.520</si:intervalMax>
                    <si:coverageProbability>0.95</si:coverageProbability>
                  </si:coverageIntervalMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="texture_Sp basic_measuredValue">
              <dcc:name>
                <dcc:content lang="en">Sp</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.774</si:value>
                <si:unit>\micro\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:coverageIntervalMU>
                    <si:valueStandardMU>0.057</si:valueStandardMU>
                    <si:intervalMin>0.665</si:intervalMin>
                    <si:intervalMax>0.887</si:intervalMax>
                    <si:coverageProbability>0.95</si:coverageProbability>
                  </si:coverageIntervalMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="texture_Sv basic_measuredValue">
              <dcc:name>
                <dcc:content lang="en">Sv</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.776</si:value>
                <si:unit>\micro\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:coverageIntervalMU>
                    <si:valueStandardMU>0.040</si:valueStandardMU>
                    <si:intervalMin>0.692</si:intervalMin>
                    <si:intervalMax>0.849</si:intervalMax>
                    <si:coverageProbability>0.95</si:coverageProbability>
                  </si:coverageIntervalMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="texture_Sz basic_measuredValue">
              <dcc:name>
                <dcc:content lang="en">Sz</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>1.550</si:value>
                <si:unit>\micro\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:coverageIntervalMU>
                    <si:valueStandardMU>0.078</si:valueStandardMU>
                    <si:intervalMin>1.408</si:intervalMin>
                    <si:intervalMax>1.704</si:intervalMax>
                    <si:coverageProbability>0.95</si:coverageProbability>
                  </si:coverageIntervalMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
        <dcc:result>
          <dcc:name>
            <dcc:content lang="en">Uncertainty</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="plot_none basic_1IndexTable">
              <dcc:name>
                <dcc:content lang="en">Contributions to the standard uncertainty</dcc:content>
              </dcc:name>
              <dcc:quantity refType="basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">Parameter</dcc:content>
                </dcc:name>
                <dcc:charsXMLList>Sa Sq Sp Sv Sz</dcc:charsXMLList>
              </dcc:quantity>
              <dcc:quantity>
                <dcc:name>
                  <dcc:content lang="en">C</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.0056 0.0061 0.0089 0.0090 0.018</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity>
                <dcc:name>
                  <dcc:content lang="en">Noise</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.0050 0.0050 0.0050 0.0050 0.0050</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity>
                <dcc:name>
                  <dcc:content lang="en">Light</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.0030 0.0030 0.030 0.020 0.040</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity>
                <dcc:name>
                  <dcc:content lang="en">Tilt</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.0050 0.0060 0.040 0.030 0.050</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity>
                <dcc:name>
                  <dcc:content lang="en">Shift by noise</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.0000061 0.000073 0.024 0.016 0.040</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity>
                <dcc:name>
                  <dcc:content lang="en">Scatter by noise</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00017 0.00018 0.0053 0.0046 0.0070</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:list refType="plot_none basic_1IndexTable">
              <dcc:name>
                <dcc:content lang="en">Contributions to the standard uncertainty: skewness and kurtosis</dcc:content>
              </dcc:name>
              <dcc:quantity refType="basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">Parameter</dcc:content>
                </dcc:name>
                <dcc:charsXMLList>Ssk Sku</dcc:charsXMLList>
              </dcc:quantity>
              <dcc:quantity>
                <dcc:name>
                  <dcc:content lang="en">Light</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.0040 0.0030</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity>
                <dcc:name>
                  <dcc:content lang="en">Tilt</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.020 0.010</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity>
                <dcc:name>
                  <dcc:content lang="en">Shift by noise</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.000011 0.00091</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity>
                <dcc:name>
                  <dcc:content lang="en">Scatter by noise</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00063 0.00049</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:list refType="texture_correlation plot_none basic_1IndexTable">
              <dcc:name>
                <dcc:content lang="en">Correlation of the parameters</dcc:content>
              </dcc:name>
              <dcc:quantity refType="basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">Parameter</dcc:content>
                </dcc:name>
                <dcc:charsXMLList>Sa Sq Ssk Sku Sp Sv Sz</dcc:charsXMLList>
              </dcc:quantity>
              <dcc:quantity refType="texture_correlationSa">
                <dcc:name>
                  <dcc:content lang="en">Sa</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1.000 0.324 0.012 -0.025 0.136 0.045 0.104</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="texture_correlationSq">
                <dcc:name>
                  <dcc:content lang="en">Sq</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.324 1.000 -0.025 -0.048 0.094 0.107 0.121</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="texture_correlationSsk">
                <dcc:name>
                  <dcc:content lang="en">Ssk</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.012 -0.025 1.000 0.038 -0.003 0.054 0.052</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="texture_correlationSku">
                <dcc:name>
                  <dcc:content lang="en">Sku</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-0.025 -0.048 0.038 1.000 0.022 -0.035 -0.005</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="texture_correlationSp">
                <dcc:name>
                  <dcc:content lang="en">Sp</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.136 0.094 -0.003 0.022 1.000 0.022 0.043</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="texture_correlationSv">
                <dcc:name>
                  <dcc:content lang="en">Sv</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.045 0.107 0.054 -0.035 0.022 1.000 0.043</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="texture_correlationSz">
                <dcc:name>
                  <dcc:content lang="en">Sz</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.104 0.121 0.052 -0.005 0.043 0.043 1.000</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:quantity refType="texture_covariance">
              <dcc:name>
                <dcc:content lang="en">Covariance of the parameters</dcc:content>
              </dcc:name>
              <si:list>
                <si:realList>
                  <si:real>
                    <si:label>texture_Sa</si:label>
                    <si:value>0.480819</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                  <si:real>
                    <si:label>texture_Sq</si:label>
                    <si:value>0.53189</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                  <si:real>
                    <si:label>texture_Ssk</si:label>
                    <si:value>-0.00038</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                  <si:real>
                    <si:label>texture_Sku</si:label>
                    <si:value>1.50020</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                  <si:real>
                    <si:label>texture_Sp</si:label>
                    <si:value>0.77397</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                  <si:real>
                    <si:label>texture_Sv</si:label>
                    <si:value>0.77643</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                  <si:real>
                    <si:label>texture_Sz</si:label>
                    <si:value>1.55040</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                  <si:ellipsoidalRegion>
                    <si:covarianceMatrix>
                      <si:column>
                        <si:covariance>
                          <si:value>9.1680E-05</si:value>
                          <si:unit>\micro\metre\tothe{2}</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>3.2806E-05</si:value>
                          <si:unit>\micro\metre\tothe{2}</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>2.4189E-06</si:value>
                          <si:unit>\micro\metre</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>-2.4114E-06</si:value>
                          <si:unit>\micro\metre</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>7.4042E-05</si:value>
                          <si:unit>\micro\metre\tothe{2}</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>1.7486E-05</si:value>
                          <si:unit>\micro\metre\tothe{2}</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>7.7866E-05</si:value>
                          <si:unit>\micro\metre\tothe{2}</si:unit>
                        </si:covariance>
                      </si:column>
                      <si:column>
                        <si:covariance>
                          <si:value>3.2806E-05</si:value>
                          <si:unit>\micro\metre\tothe{2}</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>0.00011205</si:value>
                          <si:unit>\micro\metre\tothe{2}</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>-5.4510E-06</si:value>
                          <si:unit>\micro\metre</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>-5.2419E-06</si:value>
                          <si:unit>\micro\metre</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>5.6316E-05</si:value>
                          <si:unit>\micro\metre\tothe{2}</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>4.5741E-05</si:value>
                          <si:unit>\micro\metre\tothe{2}</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>0.00010021</si:value>
                          <si:unit>\micro\metre\tothe{2}</si:unit>
                        </si:covariance>
                      </si:column>
                      <si:column>
                        <si:covariance>
                          <si:value>2.4189E-06</si:value>
                          <si:unit>\micro\metre</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>-5.4510E-06</si:value>
                          <si:unit>\micro\metre</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>0.00043011</si:value>
                          <si:unit>\one</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>8.0460E-06</si:value>
                          <si:unit>\one</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>-3.3497E-06</si:value>
                          <si:unit>\micro\metre</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>4.4741E-05</si:value>
                          <si:unit>\micro\metre</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>8.4044E-05</si:value>
                          <si:unit>\micro\metre</si:unit>
                        </si:covariance>
                      </si:column>
                      <si:column>
                        <si:covariance>
                          <si:value>-2.4114E-06</si:value>
                          <si:unit>\micro\metre</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>-5.2419E-06</si:value>
                          <si:unit>\micro\metre</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>8.0460E-06</si:value>
                          <si:unit>\one</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>0.00010462</si:value>
                          <si:unit>\one</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>1.2576E-05</si:value>
                          <si:unit>\micro\metre</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>-1.4442E-05</si:value>
                          <si:unit>\micro\metre</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>-4.2538E-06</si:value>
                          <si:unit>\micro\metre</si:unit>
                        </si:covariance>
                      </si:column>
                      <si:column>
                        <si:covariance>
                          <si:value>7.4042E-05</si:value>
                          <si:unit>\micro\metre\tothe{2}</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>5.6316E-05</si:value>
                          <si:unit>\micro\metre\tothe{2}</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>-3.3497E-06</si:value>
                          <si:unit>\micro\metre</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>1.2576E-05</si:value>
                          <si:unit>\micro\metre</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>0.0032279</si:value>
                          <si:unit>\micro\metre\tothe{2}</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>5.0622E-05</si:value>
                          <si:unit>\micro\metre\tothe{2}</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>0.00019340</si:value>
                          <si:unit>\micro\metre\tothe{2}</si:unit>
                        </si:covariance>
                      </si:column>
                      <si:column>
                        <si:covariance>
                          <si:value>1.7486E-05</si:value>
                          <si:unit>\micro\metre\tothe{2}</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>4.5741E-05</si:value>
                          <si:unit>\micro\metre\tothe{2}</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>4.4741E-05</si:value>
                          <si:unit>\micro\metre</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>-1.4442E-05</si:value>
                          <si:unit>\micro\metre</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>5.0622E-05</si:value>
                          <si:unit>\micro\metre\tothe{2}</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>0.0016170</si:value>
                          <si:unit>\micro\metre\tothe{2}</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>0.00013723</si:value>
                          <si:unit>\micro\metre\tothe{2}</si:unit>
                        </si:covariance>
                      </si:column>
                      <si:column>
                        <si:covariance>
                          <si:value>7.7866E-05</si:value>
                          <si:unit>\micro\metre\tothe{2}</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>0.00010021</si:value>
                          <si:unit>\micro\metre\tothe{2}</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>8.4044E-05</si:value>
                          <si:unit>\micro\metre</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>-4.2538E-06</si:value>
                          <si:unit>\micro\metre</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>0.00019340</si:value>
                          <si:unit>\micro\metre\tothe{2}</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>0.00013723</si:value>
                          <si:unit>\micro\metre\tothe{2}</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>0.0061595</si:value>
                          <si:unit>\micro\metre\tothe{2}</si:unit>
                        </si:covariance>
                      </si:column>
                    </si:covarianceMatrix>
                    <si:coverageFactor>3.75</si:coverageFactor>
                    <si:coverageProbability>0.95</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:ellipsoidalRegion>
                </si:realList>
              </si:list>
            </dcc:quantity>
            <dcc:list refType="plot_histogram basic_1IndexTable">
              <dcc:name>
                <dcc:content lang="en">Distribution of the trials</dcc:content>
              </dcc:name>
              <dcc:quantity refType="basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">Sa</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.4521 0.4545 0.4569 0.4593 0.4617 0.4641 0.4665 0.4689 0.4713 0.4737 0.4761 0.4785 0.4809 0.4833 0.4857 0.4881 0.4905 0.4929 0.4953 0.4977 0.5001 0.5025 0.5049 0.5073 0.5097</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity>
                <dcc:name>
                  <dcc:content lang="en">Trials</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>2 2 4 7 19 14 27 50 72 73 87 106 87 89 83 75 68 59 33 15 9 8 9 1 0</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
        <dcc:result>
          <dcc:name>
            <dcc:content lang="en">Noise on the heights</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">Noise raises peaks and deepens valleys. The readings hold such a shift already. It is not corrected, so the shift that the simulated noise caused counts as a standard uncertainty, for peaks and valleys 1.5 times.</dcc:content>
          </dcc:description>
          <dcc:data>
            <dcc:quantity refType="texture_heightNoise">
              <dcc:name>
                <dcc:content lang="en">Standard deviation of one height</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.030</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:list refType="plot_none basic_1IndexTable">
              <dcc:name>
                <dcc:content lang="en">Effect of the noise</dcc:content>
              </dcc:name>
              <dcc:quantity refType="basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">Parameter</dcc:content>
                </dcc:name>
                <dcc:charsXMLList>Sa Sq Sp Sv Sz</dcc:charsXMLList>
              </dcc:quantity>
              <dcc:quantity>
                <dcc:name>
                  <dcc:content lang="en">Scatter</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00017 0.00018 0.0053 0.0046 0.0070</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity>
                <dcc:name>
                  <dcc:content lang="en">Shift</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-0.0000061 0.000073 0.016 0.011 0.027</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:list refType="plot_none basic_1IndexTable">
              <dcc:name>
                <dcc:content lang="en">Effect of the noise: skewness and kurtosis</dcc:content>
              </dcc:name>
              <dcc:quantity refType="basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">Parameter</dcc:content>
                </dcc:name>
                <dcc:charsXMLList>Ssk Sku</dcc:charsXMLList>
              </dcc:quantity>
              <dcc:quantity>
                <dcc:name>
                  <dcc:content lang="en">Scatter</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00063 0.00049</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity>
                <dcc:name>
                  <dcc:content lang="en">Shift</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.000011 0.00091</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
        <dcc:result>
          <dcc:name>
            <dcc:content lang="en">Evaluation</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="texture_form">
              <dcc:name>
                <dcc:content lang="en">Form removed</dcc:content>
              </dcc:name>
              <dcc:noQuantity>
                <dcc:content lang="en">least-squares plane</dcc:content>
              </dcc:noQuantity>
            </dcc:quantity>
            <dcc:quantity refType="texture_sFilter">
              <dcc:name>
                <dcc:content lang="en">Cut-off of the S-filter</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>8</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="texture_lFilter">
              <dcc:name>
                <dcc:content lang="en">Cut-off of the L-filter</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.25</si:value>
                <si:unit>\milli\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity>
              <dcc:name>
                <dcc:content lang="en">Length in x</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.2560</si:value>
                <si:unit>\milli\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity>
              <dcc:name>
                <dcc:content lang="en">Sampling in x</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>1.600</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity>
              <dcc:name>
                <dcc:content lang="en">Length in y</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.2560</si:value>
                <si:unit>\milli\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity>
              <dcc:name>
                <dcc:content lang="en">Sampling in y</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>1.600</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="texture_unmeasured">
              <dcc:name>
                <dcc:content lang="en">Points not measured</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0</si:value>
                <si:unit>\one</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="texture_noise">
              <dcc:name>
                <dcc:content lang="en">Noise of the instrument</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.0050</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
      </dcc:results>
    </dcc:measurementResult>
  </dcc:measurementResults>
</dcc:digitalCalibrationCertificate>
